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
 * The records that one line gave.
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

    /** What the records' constructors and conversions refused, all together. Always null for an analysis. */
    public @Nullable UsageError error() {
        return error;
    }

    /**
     * The record of one of {@link RecordBinder#types()}; in a chain, the last one. It is absent if its command was not
     * chosen, if it refused its values, or if a terminal option left a required value missing.
     */
    public <T> Optional<T> find(Class<T> type) {
        if (types.contains(type)) {
            // From the end, where a record comes after those that it holds.
            for (int i = instantiator.made.size() - 1; i >= 0; i--) {
                Object instance = instantiator.made.get(i).instance();
                if (type.isInstance(instance)) {
                    return Optional.of(type.cast(instance));
                }
            }
        }
        return Optional.empty();
    }

    /** The record of each command entered, in order, the root's first. Those that are absent are left out. */
    public List<Object> commands() {
        return instantiator.commands();
    }

    /** Every record that was made, sets of options and groups too, each after those that it holds. */
    public List<Object> records() {
        List<Object> records = new ArrayList<>();
        for (RecordInstantiator.Made made : instantiator.made) {
            records.add(made.instance());
        }
        return List.copyOf(records);
    }

    /** The key of the parameter behind a component of one of {@link #records()}; null if it is no parameter. */
    public @Nullable String keyOf(Object record, String component) {
        ComponentBinding binding = bindingOf(madeAs(record), component);
        return binding == null ? null : binding.key();
    }

    /**
     * An objection to a component of one of {@link #records()}, for {@link ParsedArguments#refuse}, which masks
     * secrets in the reason. It names the component's parameter if there is one.
     */
    public UsageException objection(Object record, String component, String reason) {
        RecordInstantiator.Made made = madeAs(record);
        ComponentBinding binding = bindingOf(made, component);
        return made == null || binding == null
                ? new UsageException(reason)
                : new BindingErrorMapper(instantiator.frames, made.frame(), made.values()).of(binding, reason);
    }

    /** By identity: two uses of one set of options may be equal, and yet have different keys. */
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
