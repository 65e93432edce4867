package dev.cliparser.spring.internal.result;

import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.Secret;
import dev.cliparser.ValueType;
import dev.cliparser.Values;
import dev.cliparser.internal.bridge.CommandTree;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/**
 * What a command keeps under a key.
 *
 * @param container {@code List} or {@code Map}; null for a single value
 * @param element the class of the value, or of each one in the container
 * @param mayBeUnset whether a successful parse can leave it null
 */
public record ValueDescriptor(
        Command command, String key, @Nullable Class<?> container, Class<?> element, boolean mayBeUnset) {
    public static ValueDescriptor of(Command command, String key) {
        for (Parameter<?> parameter : CommandTree.parametersOf(command)) {
            if (parameter.key().equals(key)) {
                ValueType<?> type = parameter.type();
                Class<?> container = parameter.map() ? Map.class : parameter.isList() ? List.class : null;
                boolean alwaysSet = container != null
                        || type == ValueType.COUNT
                        || (type == ValueType.BOOLEAN && parameter instanceof Option)
                        || parameter.defaultValue() != null
                        || command.needs(key);
                return new ValueDescriptor(command, key, container, type.javaType(), !alwaysSet);
            }
        }
        return command.groups().containsKey(key)
                ? new ValueDescriptor(command, key, command.repeats(key) ? List.class : null, Values.class, true)
                : new ValueDescriptor(command, key, null, Boolean.class, false);
    }

    /** Whether the value can be injected as this type with nothing lost. */
    public boolean fits(ResolvableType wanted) {
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(wanted.toClass());
        if (container == null) {
            return element == String.class
                    ? type == String.class || type == Secret.class
                    : type.isAssignableFrom(element) || (element == Integer.class && type == Long.class);
        }
        if (container == Map.class) {
            return type == Map.class
                    && holds(wanted.getGeneric(0), String.class)
                    && holds(wanted.getGeneric(1), element);
        }
        return (type == List.class || type == Collection.class || type == Set.class)
                && holds(wanted.getGeneric(), element);
    }

    /** The type to write, for a message. */
    String typeName() {
        String name = element.getSimpleName();
        return container == null ? name : container == Map.class ? "Map<String, " + name + ">" : "List<" + name + ">";
    }

    private static boolean holds(ResolvableType declared, Class<?> actual) {
        return declared.toClass().isAssignableFrom(actual);
    }
}
