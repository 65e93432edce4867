package dev.cliparser.yaml;

import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Synopsis;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Texts;
import java.util.LinkedHashMap;
import java.util.Map;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Reads the keys of a command that hold further definitions. */
final class NestedDefinitionReader {
    /** Replaces a rejected pattern, so that the others keep their indexes and are still checked. */
    private static final Synopsis STAND_IN = new Synopsis("[options]", null);

    /** Patterns and properties take far more memory than other values of their length. */
    private static final int HEAVY = 24;

    private NestedDefinitionReader() {}

    static Command.Builder options(Command.Builder command, SchemaField options) {
        for (SchemaField field : options.named()) {
            field.context.countParameter(field);
            command.option(ParameterKey.option(KeyTable.OPTION.read(Option.builder(field.name), field))
                    .build());
        }
        return command;
    }

    static Command.Builder arguments(Command.Builder command, SchemaField arguments) {
        for (SchemaField field : arguments.named()) {
            field.context.countParameter(field);
            command.argument(ParameterKey.argument(KeyTable.ARGUMENT.read(Argument.builder(field.name), field))
                    .build());
        }
        return command;
    }

    static Command.Builder commands(Command.Builder command, SchemaField commands) {
        for (SchemaField field : commands.named()) {
            field.context.countCommand(field);
            command.command(KeyTable.SUBCOMMAND.read(Command.builder(field.name), field));
        }
        return command;
    }

    static Command.Builder synopsis(Command.Builder command, SchemaField synopsis) {
        for (SchemaField field : synopsis.items()) {
            command.synopsis(pattern(field));
        }
        return command;
    }

    static Command.Builder groups(Command.Builder command, SchemaField groups) {
        for (SchemaField field : groups.named()) {
            command.group(field.name, pattern(field));
        }
        return command;
    }

    static Command.Builder properties(Command.Builder command, SchemaField properties) {
        Map<String, String> flat = new LinkedHashMap<>();
        for (SchemaField field : properties.named()) {
            flatten(field.name, field, flat);
        }
        return command.properties(flat);
    }

    private static Synopsis pattern(SchemaField field) {
        if (field.isUnset()) {
            field.refuse(field.key, new DeferredMessage("yaml.pattern-missing"));
            return STAND_IN;
        }
        if (!ValueKind.PATTERN.accepts(field)) {
            return STAND_IN;
        }
        Synopsis synopsis =
                field.node instanceof MappingNode map ? described(field, map) : new Synopsis(field.text(), null);
        field.context.spend(field, HEAVY + 2L * synopsis.pattern().length());
        return synopsis;
    }

    private static Synopsis described(SchemaField field, MappingNode map) {
        int before = field.context.errors.count();
        Synopsis synopsis = KeyTable.PATTERN.read(new Synopsis("", null), field);
        if (!synopsis.pattern().isEmpty()) {
            return synopsis;
        }
        if (field.context.errors.count() == before) {
            field.report(map, new DeferredMessage("yaml.pattern-missing"));
        }
        field.withhold();
        return STAND_IN;
    }

    /** Names nested maps and lists as Spring does: {@code a.b}, {@code a[0]}. */
    private static void flatten(String name, SchemaField field, Map<String, String> flat) {
        field.context.spend(field, HEAVY + name.length() / 8);
        if (SchemaField.hasForeignTag(field.node)) {
            field.refuse(field.node, new DeferredMessage("yaml.tag"));
        } else if (field.node instanceof MappingNode) {
            for (SchemaField entry : field.named()) {
                flatten(name + (entry.name.startsWith("[") ? "" : ".") + entry.name, entry, flat);
            }
        } else if (field.node instanceof SequenceNode) {
            for (SchemaField item : field.items()) {
                flatten(name + "[" + item.name + "]", item, flat);
            }
        } else if (!field.isUnset() && flat.putIfAbsent(name, ((ScalarNode) field.node).getValue()) != null) {
            field.report(field.key, new DeferredMessage("yaml.repeated-property", Texts.shown(name)));
        }
    }
}
