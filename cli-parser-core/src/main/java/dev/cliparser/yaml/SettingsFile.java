package dev.cliparser.yaml;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.Inputs;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.UsageException;
import dev.cliparser.ValueType;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.MessageFormatter;
import dev.cliparser.internal.text.Suggestions;
import dev.cliparser.internal.text.Texts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;

/**
 * A YAML file in which a user sets options by their keys. A subcommand's options stand under its name. It is read under
 * the same rules and limits as a schema, and its values are for {@link Inputs#withSettings}.
 *
 * <pre>
 * region: eu
 * count:
 *   top: 5
 * </pre>
 */
public final class SettingsFile {
    private final Map<Command, Map<Option<?>, Inputs.Property>> sections = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final String fileName;
    private final Predicate<Option<?>> settable;

    private SettingsFile(String fileName, Predicate<Option<?>> settable) {
        this.fileName = fileName;
        this.settable = settable;
    }

    /**
     * Reads a file. Its values are converted and checked only when a parse uses them.
     *
     * @param inputs what reads the file. With {@link Inputs#withPipeMemory()}, a pipe can be loaded more than once
     * @param settable which options may be set. A terminal option or a group's member never may
     * @throws UsageException if the file cannot be read, is malformed, or has a key that is one slip from a real one.
     *     Its message names the file and the line
     */
    public static SettingsFile load(Path file, Inputs inputs, Command root, Predicate<Option<?>> settable) {
        SettingsFile settings = new SettingsFile(file.toString(), settable);
        SchemaErrors errors = new SchemaErrors(file.toString());
        try {
            Node node;
            try {
                byte[] bytes = inputs.read(file, YamlDocumentReader.MOST_BYTES + 1);
                node = YamlDocumentReader.read(new ByteArrayInputStream(bytes), errors);
            } catch (IOException e) {
                throw errors.unreadable(e);
            }
            DepthLimitCheck.check(node, errors);
            settings.readSection(new SchemaField(new LoadContext(errors), null, "", node, node), root);
            if (!errors.isEmpty()) {
                throw errors.toException();
            }
            return settings;
        } catch (DefinitionException e) {
            DefinitionException.Mistake first = e.mistakes().get(0);
            // The reader's messages were written for schemas.
            throw new UsageException(
                    first.location() + ": " + first.message().replaceAll("\\b(the|a) schema\\b", "$1 settings file"));
        }
    }

    /** Returns the values that stand under one command. They may be those of a global option of a command above it. */
    public Map<Option<?>, Inputs.Property> valuesFor(Command command) {
        return Collections.unmodifiableMap(sections.getOrDefault(command, Map.of()));
    }

    /** Returns a line for each unknown key. That is no error, since a newer version of the program may know it. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private void readSection(SchemaField section, Command command) {
        if (section.isUnset()) {
            return;
        }
        if (!(section.node instanceof MappingNode) || SchemaField.hasForeignTag(section.node)) {
            section.report(section.node, new DeferredMessage("settings.not-a-map"));
            return;
        }
        Map<String, Parameter<?>> parameters = parametersOf(command);
        Map<String, Command> commands = new LinkedHashMap<>();
        for (Command child : command.commands()) {
            commands.put(child.name(), child);
            child.aliases().forEach(alias -> commands.put(alias, child));
        }
        for (SchemaField field : section.named()) {
            Parameter<?> parameter = find(field.name, parameters);
            Command child = find(field.name, commands);
            if (child != null && (parameter == null || field.node instanceof MappingNode)) {
                readSection(field, child);
            } else if (parameter != null) {
                readValue(field, parameter, command);
            } else {
                reportUnknown(field, Stream.concat(parameters.keySet().stream(), commands.keySet().stream()));
            }
        }
    }

    private static Map<String, Parameter<?>> parametersOf(Command command) {
        Map<String, Parameter<?>> parameters = new LinkedHashMap<>();
        for (Command at = command; at != null; at = at.parent()) {
            for (Option<?> option : at.options()) {
                if (option.global() || at.equals(command)) {
                    parameters.putIfAbsent(option.key(), option);
                }
            }
        }
        command.arguments().forEach(argument -> parameters.put(argument.key(), argument));
        return parameters;
    }

    /** As in a schema, letter case, dashes and underscores are free. */
    private static <T> @Nullable T find(String key, Map<String, T> known) {
        List<T> alike = known.entrySet().stream()
                .filter(entry -> MappingResolver.relaxed(entry.getKey()).equals(MappingResolver.relaxed(key)))
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
        return alike.size() == 1 ? alike.get(0) : known.get(key);
    }

    private void readValue(SchemaField field, Parameter<?> parameter, Command command) {
        if (!(parameter instanceof Option<?> option) || !isSettable(option, command)) {
            field.report(field.key, new DeferredMessage("settings.not-settable", Texts.shown(field.name)));
            return;
        }
        if (field.isUnset()) {
            return;
        }
        boolean entries = option.map() && field.node instanceof MappingNode;
        List<String> texts = new ArrayList<>();
        for (SchemaField item : entries ? field.named() : field.items()) {
            if (SchemaField.hasForeignTag(item.node)) {
                item.report(item.node, new DeferredMessage("yaml.tag"));
            } else if (!(item.node instanceof ScalarNode) || item.isUnset()) {
                item.report(item.node, new DeferredMessage("settings.not-a-value", Texts.shown(field.name)));
            } else {
                texts.add(entries ? item.name + "=" + item.text() : item.text());
            }
        }
        Inputs.Property value = new Inputs.Property(texts, placeOf(field));
        if (sections.computeIfAbsent(command, key -> new LinkedHashMap<>()).put(option, value) != null) {
            field.report(field.key, new DeferredMessage("settings.twice", option.key()));
        }
    }

    private boolean isSettable(Option<?> option, Command command) {
        boolean inGroup =
                command.options().contains(option) && !command.members(null).contains(option.key());
        return !inGroup && !option.terminal() && option.type() != ValueType.ARG_FILE && settable.test(option);
    }

    private void reportUnknown(SchemaField field, Stream<String> known) {
        DeferredMessage unknown = new DeferredMessage("settings.unknown-key", Texts.shown(field.name));
        String near = known.filter(key -> key.length() > 1 && Suggestions.isOneSlip(field.name, key))
                .findFirst()
                .orElse(null);
        if (near != null) {
            field.report(field.key, unknown.suggesting(near));
        } else {
            warnings.add(Texts.visible(placeOf(field)) + ": " + MessageFormatter.ENGLISH.word(unknown));
        }
    }

    private String placeOf(SchemaField field) {
        SourcePosition position = SourcePosition.of(field.key.getStartMark());
        return position == null ? fileName : fileName + ":" + position.line();
    }
}
