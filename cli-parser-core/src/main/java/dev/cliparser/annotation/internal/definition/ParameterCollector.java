package dev.cliparser.annotation.internal.definition;

import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.annotation.internal.model.ComponentModel;
import dev.cliparser.annotation.internal.model.RecordErrors;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Adds one command's options and positional arguments. Groups may share a parameter if they declare it identically. */
final class ParameterCollector {
    private record Declared(ComponentModel.Value part, String group) {}

    final Map<String, Parameter<?>> byKey = new HashMap<>();

    private final Map<String, Declared> inGroups = new HashMap<>();
    private final Command.Builder command;
    private final RecordErrors errors;

    ParameterCollector(Command.Builder command, RecordErrors errors) {
        this.command = command;
        this.errors = errors;
    }

    /**
     * Returns false if another group has already added the parameter. {@code group} is the key of the nearest enclosing
     * group that has one.
     */
    boolean add(ComponentModel.Value part, Parameter<?> parameter, @Nullable String group) {
        Declared earlier = group == null ? null : inGroups.putIfAbsent(part.key(), new Declared(part, group));
        if (earlier != null && !earlier.group.equals(group)) {
            if (!isAlike(earlier.part, part)) {
                errors.add(part.location(), "record.member-differs", part.key(), earlier.part.location());
            }
            return false;
        }
        byKey.putIfAbsent(part.key(), parameter);
        if (parameter instanceof Option<?> option) {
            command.option(option);
        } else {
            command.argument((Argument<?>) parameter);
        }
        return true;
    }

    private static boolean isAlike(ComponentModel.Value one, ComponentModel.Value other) {
        return one.isArgument() == other.isArgument()
                && one.componentType().element == other.componentType().element
                && one.componentType().isList() == other.componentType().isList()
                && one.componentType().isMap() == other.componentType().isMap()
                && one.attributes().hasSameValuesAs(other.attributes());
    }
}
