package dev.cliparser.annotation.internal.binding;

import dev.cliparser.Command;
import dev.cliparser.Source;
import dev.cliparser.UsageException;
import dev.cliparser.Values;
import dev.cliparser.annotation.internal.metadata.Component;
import dev.cliparser.annotation.internal.model.ComponentType;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Creates the records for one command line. It continues after a failure, so that all errors are reported together. */
public final class RecordInstantiator {
    /**
     * A record that was created.
     *
     * @param frame the index of its command among the chosen commands
     * @param values the values of its command, or of its occurrence of a group
     */
    public record Made(Object instance, BindingPlan plan, int frame, Values values) {}

    /** Marks a component whose value is missing. Null cannot do that, since it is a valid component value. */
    static final Object MISSING = new Object();

    public final List<Values> frames;
    public final List<Made> made = new ArrayList<>();
    public final List<UsageException> rejections = new ArrayList<>();
    private final @Nullable Object[] commands;

    public RecordInstantiator(List<Values> frames) {
        this.frames = frames;
        this.commands = new Object[frames.size()];
    }

    public void fillEach(BindingPlan plan, String path) {
        for (int frame = 0; frame < frames.size(); frame++) {
            if (frames.get(frame).command().path().equals(path)) {
                commands[frame] = fill(plan, frame, frames.get(frame), null);
            }
        }
    }

    public List<Object> commands() {
        List<Object> records = new ArrayList<>();
        for (Object command : commands) {
            if (command != null) {
                records.add(command);
            }
        }
        return List.copyOf(records);
    }

    /** {@code base} gives the default argument of this set's holder, in Kotlin. It is null where there is none. */
    private @Nullable Object fill(
            BindingPlan plan, int frame, Values values, @Nullable Supplier<@Nullable Object> base) {
        List<Component> components = plan.model().components();
        @Nullable Object[] arguments = new Object[plan.steps().size()];
        for (int i = 0; i < arguments.length; i++) {
            BindingPlan.BindingStep step = plan.steps().get(i);
            if (step instanceof ComponentBinding binding) {
                arguments[i] = read(binding, frame, values);
            } else if (step instanceof BindingPlan.OptionSetStep nested) {
                arguments[i] = components.get(i).defaultArgument() != null
                        ? Component.OMITTED
                        : orMissing(fill(nested.plan(), frame, values, null));
            } else if (step instanceof BindingPlan.SubcommandStep choice) {
                arguments[i] = choose(choice, frame);
            } else if (step instanceof BindingPlan.GroupStep group) {
                arguments[i] = gather(group, frame, values);
            }
        }
        // Working out a default argument takes the other arguments, so these sets come last.
        for (int i = 0; i < arguments.length; i++) {
            if (Component.OMITTED.equals(arguments[i])
                    && plan.steps().get(i) instanceof BindingPlan.OptionSetStep nested
                    && !isUntouched(nested.plan(), values)) {
                Supplier<@Nullable Object> holder = components.get(i).inherited()
                        ? Objects.requireNonNull(base)
                        : () -> SetDefaults.withDefaults(plan, arguments, base);
                arguments[i] = orMissing(fill(nested.plan(), frame, values, SetDefaults.componentOf(holder, plan, i)));
            }
        }
        Object instance = construct(plan, frame, values, arguments, base);
        for (int i = 0; instance != null && i < components.size(); i++) {
            if (Component.OMITTED.equals(arguments[i])) {
                adopt(plan, i, instance, frame, values);
            }
        }
        if (instance != null) {
            made.add(new Made(instance, plan, frame, values));
        }
        return instance;
    }

    /** Notes a set of options that a default argument has made, so that it is validated and can be injected too. */
    private void adopt(BindingPlan plan, int index, Object holder, int frame, Values values) {
        if (plan.steps().get(index) instanceof BindingPlan.OptionSetStep nested) {
            Object set = plan.model().record().componentOf(holder, index);
            if (set == null) {
                fill(nested.plan(), frame, values, null);
                return;
            }
            for (int i = 0; i < nested.plan().steps().size(); i++) {
                adopt(nested.plan(), i, set, frame, values);
            }
            made.add(new Made(set, nested.plan(), frame, values));
        }
    }

    private static Object orMissing(@Nullable Object value) {
        return value != null ? value : MISSING;
    }

    private static boolean isUntouched(BindingPlan set, Values values) {
        for (ComponentBinding binding : set.bindings()) {
            Source source = values.source(binding.key());
            if (source != null && source != Source.DEFAULT) {
                return false;
            }
        }
        // A group that has a key keeps its values to itself.
        return !set.model().hasGroups();
    }

    private @Nullable Object read(ComponentBinding binding, int frame, Values values) {
        ComponentType componentType = binding.part().componentType();
        Object value = values.get(binding.key(), Object.class);
        if (value == null || values.source(binding.key()) == null) {
            if (componentType.showsAbsence()) {
                return componentType.hold(null);
            }
            if (value == null || binding.needed()) {
                return MISSING;
            }
        }
        Object converted;
        try {
            converted = binding.convert(value);
        } catch (Exception e) {
            rejections.add(new BindingErrorMapper(frames, frame, values).ofConversion(binding, e));
            return MISSING;
        }
        return componentType.hold(converted);
    }

    private @Nullable Object choose(BindingPlan.SubcommandStep choice, int frame) {
        Command own = frames.get(frame).command();
        List<Object> chosen = new ArrayList<>();
        boolean complete = true;
        for (int next = frame + 1;
                next < frames.size() && isBelow(frames.get(next).command(), own);
                next++) {
            Command command = frames.get(next).command();
            BindingPlan plan = own.equals(command.parent()) ? choice.plans().get(command.name()) : null;
            if (plan != null) {
                Object instance = fill(plan, next, frames.get(next), null);
                commands[next] = instance;
                if (instance == null) {
                    complete = false;
                } else {
                    chosen.add(instance);
                }
            }
        }
        ComponentType holder = choice.part().componentType();
        return holder == null ? null : complete ? hold(holder, chosen) : MISSING;
    }

    private @Nullable Object gather(BindingPlan.GroupStep group, int frame, Values values) {
        List<Object> records = new ArrayList<>();
        boolean complete = true;
        for (GroupOccurrence occurrence : GroupOccurrence.of(group, values)) {
            Object instance = fill(occurrence.plan(), frame, occurrence.values(), null);
            if (instance == null) {
                complete = false;
            } else {
                records.add(instance);
            }
        }
        return complete ? hold(group.part().componentType(), records) : MISSING;
    }

    private static @Nullable Object hold(ComponentType componentType, List<Object> chosen) {
        if (chosen.isEmpty() && componentType.showsAbsence()) {
            return componentType.hold(null);
        } else if (componentType.isList()) {
            return componentType.hold(chosen);
        }
        return chosen.isEmpty() ? MISSING : componentType.hold(chosen.get(0));
    }

    private @Nullable Object construct(
            BindingPlan plan,
            int frame,
            Values values,
            @Nullable Object[] given,
            @Nullable Supplier<@Nullable Object> base) {
        if (Arrays.asList(given).contains(MISSING)) {
            return null;
        }
        // The subcommands that no component holds have a step, but no argument.
        @Nullable
        Object[] arguments = base == null
                ? Arrays.copyOf(given, plan.model().components().size())
                : SetDefaults.completed(plan, given, base);
        int lacking = Arrays.asList(arguments).indexOf(MISSING);
        if (lacking >= 0) {
            String name = plan.steps().get(lacking) instanceof ComponentBinding binding
                    ? binding.displayName()
                    : plan.model().components().get(lacking).name();
            Command command = frames.get(frame).command();
            rejections.add(new UsageException(
                    command.message("error.missing-option", command.message("phrase.quoted", name))));
            return null;
        }
        try {
            return plan.model().record().newInstance(arguments);
        } catch (InvocationTargetException e) {
            Throwable cause = e.getCause();
            if (cause instanceof IllegalArgumentException || cause instanceof UsageException) {
                rejections.add(new BindingErrorMapper(frames, frame, values).ofConstructor(plan, cause));
                return null;
            }
            if (cause instanceof Error error) {
                throw error;
            }
            throw cause instanceof RuntimeException failure ? failure : new IllegalStateException(cause);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean isBelow(Command command, Command ancestor) {
        Command parent = command.parent();
        return parent != null && (parent.equals(ancestor) || isBelow(parent, ancestor));
    }
}
