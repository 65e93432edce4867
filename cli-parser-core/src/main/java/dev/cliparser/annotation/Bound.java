package dev.cliparser.annotation;

import dev.cliparser.ParsedArguments;
import dev.cliparser.UsageError;
import dev.cliparser.UsageException;
import dev.cliparser.annotation.internal.binding.BindingErrorMapper;
import dev.cliparser.annotation.internal.binding.BindingPlan;
import dev.cliparser.annotation.internal.binding.ComponentBinding;
import dev.cliparser.annotation.internal.binding.RecordInstantiator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The records that a {@link RecordBinder} created from one command line. Check {@link #error()} first, since a record
 * that rejected its values is absent.
 *
 * <pre>{@code
 * Optional<Backup.Save> save = binder.bind(parsed).find(Backup.Save.class);
 * }</pre>
 */
public final class Bound {
    private final RecordInstantiator instantiator;
    private final Set<Class<?>> types;
    private final @Nullable UsageError error;

    Bound(RecordInstantiator instantiator, Set<Class<?>> types, @Nullable ParsedArguments parsed) {
        this.instantiator = instantiator;
        this.types = types;
        this.error = parsed == null || instantiator.rejections.isEmpty()
                ? null
                : parsed.refuse(instantiator.rejections.toArray(new UsageException[0]));
    }

    /**
     * Returns one usage error with all the values that the records' constructors and conversions rejected, or null if
     * there are none. It is always null for the result of {@link RecordBinder#bind(dev.cliparser.Analysis)}.
     */
    public @Nullable UsageError error() {
        return error;
    }

    /**
     * Returns the record of the given type. If a chain of subcommands created several, returns the last.
     *
     * <p>The result is empty if the type is not one of {@link RecordBinder#types()}, if its command was not chosen, if
     * it or a record inside it rejected its values, or if a value that it needs is missing, as can happen after a
     * terminal option or command.
     */
    public <T> Optional<T> find(Class<T> type) {
        if (types.contains(type)) {
            // Searches from the end, where a record comes after those that it contains.
            for (int i = instantiator.made.size() - 1; i >= 0; i--) {
                Object instance = instantiator.made.get(i).instance();
                if (type.isInstance(instance)) {
                    return Optional.of(type.cast(instance));
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Returns the record of each command that was chosen, in command-line order with the root's first. Absent records
     * are left out.
     */
    public List<Object> commands() {
        return instantiator.commands();
    }

    /**
     * Returns every record that was created, including sets of options and groups. Each comes after the records that it
     * contains.
     */
    public List<Object> records() {
        List<Object> records = new ArrayList<>();
        for (RecordInstantiator.Made made : instantiator.made) {
            records.add(made.instance());
        }
        return List.copyOf(records);
    }

    /**
     * Returns the key of the parameter that a record component was read from. Returns null if the record is not one of
     * {@link #records()}, or if it has no such component that stands for a parameter.
     *
     * @param record the very instance that {@link #records()} holds
     * @param component the Java name of the component
     */
    public @Nullable String keyOf(Object record, String component) {
        ComponentBinding binding = bindingOf(madeAs(record), component);
        return binding == null ? null : binding.key();
    }

    /**
     * Creates a validation error for a record component, without throwing it. It names the component's parameter if
     * there is one. Pass it to {@link ParsedArguments#refuse}, which masks secrets in the reason.
     *
     * <pre>{@code
     * UsageError error = parsed.refuse(bound.objection(serve, "port", "is already in use"));
     * }</pre>
     *
     * @param record the very instance that {@link #records()} holds
     * @param component the Java name of the component
     * @param reason what is wrong with the value, for the user
     */
    public UsageException objection(Object record, String component, String reason) {
        RecordInstantiator.Made made = madeAs(record);
        ComponentBinding binding = bindingOf(made, component);
        return made == null || binding == null
                ? new UsageException(reason)
                : new BindingErrorMapper(instantiator.frames, made.frame(), made.values()).of(binding, reason);
    }

    /** Compares by identity: two instances of one set of options may be equal and still have different keys. */
    private RecordInstantiator.@Nullable Made madeAs(Object record) {
        for (RecordInstantiator.Made made : instantiator.made) {
            if (made.instance() == record) {
                return made;
            }
        }
        return null;
    }

    private static @Nullable ComponentBinding bindingOf(RecordInstantiator.@Nullable Made made, String component) {
        if (made != null) {
            for (BindingPlan.BindingStep step : made.plan().steps()) {
                if (step instanceof ComponentBinding binding
                        && binding.part().name().equals(component)) {
                    return binding;
                }
            }
        }
        return null;
    }
}
