package dev.cliparser.annotation.internal.binding;

import dev.cliparser.annotation.internal.metadata.Component;
import dev.cliparser.annotation.internal.metadata.RecordClass;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives a set of options the values of its holder's default argument, as in Kotlin's {@code val db: Db = Db(port = 1)}.
 * A {@code base} supplies that default, or null if it cannot be had.
 */
final class SetDefaults {
    private SetDefaults() {}

    /** The constructor's arguments, with the values that the holder's default has for those that are left out. */
    static @Nullable Object[] completed(
            BindingPlan plan, @Nullable Object[] given, @Nullable Supplier<@Nullable Object> base) {
        RecordClass record = plan.model().record();
        @Nullable Object[] arguments = Arrays.copyOf(given, record.components.size());
        Object defaults = null;
        for (int i = 0; base != null && i < arguments.length; i++) {
            Component component = plan.model().components().get(i);
            if (Component.OMITTED.equals(arguments[i]) && component.inherited()) {
                arguments[i] = component.plainDefault();
                if (Component.OMITTED.equals(arguments[i])) {
                    defaults = defaults != null ? defaults : base.get();
                    arguments[i] =
                            defaults != null ? record.componentOf(defaults, i) : ownDefault(record.components.get(i));
                }
            }
        }
        return arguments;
    }

    /** An instance to read a default argument from. Null if it cannot be made, as its checks may need the user's values. */
    static @Nullable Object withDefaults(
            BindingPlan plan, @Nullable Object[] given, @Nullable Supplier<@Nullable Object> base) {
        try {
            @Nullable Object[] arguments = completed(plan, given, base);
            return Arrays.asList(arguments).contains(RecordInstantiator.MISSING)
                    ? null
                    : plan.model().record().newInstance(arguments);
        } catch (ReflectiveOperationException refused) {
            return null;
        }
    }

    static Supplier<@Nullable Object> componentOf(Supplier<@Nullable Object> holder, BindingPlan plan, int index) {
        return () -> {
            Object instance = holder.get();
            return instance == null ? null : plan.model().record().componentOf(instance, index);
        };
    }

    private static @Nullable Object ownDefault(Component component) {
        return component.defaultArgument() != null
                ? Component.OMITTED
                : component.nullable() ? null : RecordInstantiator.MISSING;
    }
}
