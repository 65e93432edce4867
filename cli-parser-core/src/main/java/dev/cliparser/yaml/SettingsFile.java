package dev.cliparser.yaml;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.Inputs;
import dev.cliparser.Option;
import dev.cliparser.UsageException;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.MessageFormatter;
import dev.cliparser.internal.text.Texts;
import dev.cliparser.yaml.SettingsKeys.Meaning;
import dev.cliparser.yaml.SettingsKeys.Spelling;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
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
    /** What a shell or Spring would replace. */
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{[^{}]+}|^\\$[A-Z_][A-Z0-9_]*(/|$)");

    /** After this many, a file is wrong as a whole, and looking for each key's place would take long. */
    private static final int MOST_HINTS = 20;

    private final Map<Command, Map<Option<?>, Inputs.Property>> sections = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final String fileName;
    private final MessageFormatter messages;
    private final Predicate<Option<?>> settable;
    private final Predicate<Command> strict;

    /** Holds the errors that are only warnings. */
    private final LoadContext tolerant;

    private int hints;

    private SettingsFile(String fileName, Command root, Predicate<Option<?>> settable, Predicate<Command> strict) {
        this.fileName = fileName;
        this.messages = MessageFormatter.of(root.messages());
        this.settable = settable;
        this.strict = strict;
        this.tolerant = new LoadContext(new SchemaErrors(fileName, messages));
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
        return load(file, inputs, root, settable, command -> true);
    }

    /**
     * Reads a file as {@link #load(Path, Inputs, Command, Predicate)} does, for a run that needs only a part of it.
     *
     * @param strict which subcommands' sections must be right. An error in any other is a warning
     */
    public static SettingsFile load(
            Path file, Inputs inputs, Command root, Predicate<Option<?>> settable, Predicate<Command> strict) {
        SettingsFile settings = new SettingsFile(file.toString(), root, settable, strict);
        SchemaErrors errors = new SchemaErrors(file.toString(), settings.messages);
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
            if (!settings.tolerant.errors.isEmpty()) {
                settings.tolerant
                        .errors
                        .toException()
                        .mistakes()
                        .forEach(error -> settings.warnings.add(textOf(error)));
            }
            return settings;
        } catch (DefinitionException e) {
            throw new UsageException(textOf(e.mistakes().get(0)));
        }
    }

    /** The reader's English messages were written for schemas. */
    private static String textOf(DefinitionException.Mistake error) {
        return error.location() + ": " + error.message().replaceAll("\\b(the|a) schema\\b", "$1 settings file");
    }

    /** Returns the values that stand under one command. They may be those of a global option of a command above it. */
    public Map<Option<?>, Inputs.Property> valuesFor(Command command) {
        return Collections.unmodifiableMap(sections.getOrDefault(command, Map.of()));
    }

    /**
     * Returns a line for each thing that may not do what the user meant, such as an unknown key. That is no error,
     * since a newer version of the program may know it.
     */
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
        SettingsKeys keys = new SettingsKeys(command, settable);
        List<Entry> entries = new ArrayList<>();
        for (SchemaField field : flattened(section.named(), keys)) {
            Meaning meaning = keys.parameter(field.name);
            Command child = keys.subcommand(field.name);
            if (child != null && (meaning == null || field.node instanceof MappingNode)) {
                readSection(
                        strict.test(child) ? field : new SchemaField(tolerant, null, field.name, field.key, field.node),
                        child);
            } else if (meaning == null) {
                reportUnknown(field, keys, command.root());
            } else if (meaning.parameter() instanceof Option<?> option && keys.isSettable(option)) {
                entries.add(new Entry(field, option, meaning.spelling()));
            } else {
                field.report(field.key, new DeferredMessage("settings.not-settable", Texts.shown(field.name)));
            }
        }
        entries.sort(Comparator.comparing(Entry::spelling));
        entries.forEach(entry -> read(entry, sections.computeIfAbsent(command, key -> new LinkedHashMap<>())));
    }

    /** Reads {@code mail: {host: a}} as {@code mail.host: a}, where an option's key begins so. */
    private static List<SchemaField> flattened(List<SchemaField> fields, SettingsKeys keys) {
        List<SchemaField> flat = new ArrayList<>();
        for (SchemaField field : fields) {
            if (!keys.isPrefix(field.name)
                    || keys.parameter(field.name) != null
                    || keys.subcommand(field.name) != null) {
                flat.add(field);
            } else if (field.node instanceof MappingNode && !SchemaField.hasForeignTag(field.node)) {
                flat.addAll(flattened(partsOf(field), keys));
            } else if (!field.isUnset()) {
                flat.add(field);
            }
        }
        return flat;
    }

    /** The entries of a map or the items of a list, each named after it, as in {@code mail.host} and {@code to[0]}. */
    private static List<SchemaField> partsOf(SchemaField field) {
        return (field.node instanceof MappingNode ? field.named() : field.items())
                .stream()
                        .map(part -> field.child(
                                field.name
                                        + (field.node instanceof MappingNode ? "." + part.name : "[" + part.name + "]"),
                                part.key,
                                part.node))
                        .toList();
    }

    /** A property's map may nest, and its list may hold objects, as in Spring's config files. */
    private static List<SchemaField> leavesOf(List<SchemaField> fields) {
        List<SchemaField> leaves = new ArrayList<>();
        for (SchemaField field : fields) {
            boolean isLeaf = field.node instanceof ScalarNode || SchemaField.hasForeignTag(field.node);
            leaves.addAll(isLeaf ? List.of(field) : leavesOf(partsOf(field)));
        }
        return leaves;
    }

    private record Entry(SchemaField field, Option<?> option, Spelling spelling) {}

    private void read(Entry entry, Map<Option<?>, Inputs.Property> values) {
        SchemaField field = entry.field();
        Option<?> option = entry.option();
        if (field.isUnset()) {
            return;
        }
        if (entry.spelling() == Spelling.OLD_NAME) {
            warn(field, new DeferredMessage("warning.renamed", Texts.shown(field.name), option.key()));
        }
        if (!values.containsKey(option)) {
            values.put(option, new Inputs.Property(textsOf(field, option), placeOf(field)));
        } else if (entry.spelling() == Spelling.KEY) {
            field.report(field.key, new DeferredMessage("settings.twice", option.key()));
        } else if (entry.spelling() == Spelling.LONG_NAME) {
            warn(field, new DeferredMessage("settings.outranked", Texts.shown(field.name), option.key()));
        }
    }

    private List<String> textsOf(SchemaField field, Option<?> option) {
        List<SchemaField> items = option.map() && field.node instanceof MappingNode ? field.named() : field.items();
        boolean nests = option.map()
                && option.property() != null
                && items.stream().anyMatch(item -> !(item.node instanceof ScalarNode));
        boolean entries = nests || (option.map() && field.node instanceof MappingNode);
        List<String> texts = new ArrayList<>();
        boolean hasPlaceholder = false;
        for (SchemaField item : nests ? leavesOf(items) : items) {
            if (SchemaField.hasForeignTag(item.node)) {
                item.report(item.node, new DeferredMessage("yaml.tag"));
            } else if (!(item.node instanceof ScalarNode) || item.isUnset()) {
                String name = entries && item.isUnset() ? field.name + "." + item.name : field.name;
                item.report(item.node, new DeferredMessage("settings.not-a-value", Texts.shown(name)));
            } else {
                texts.add(entries ? item.name + "=" + item.text() : item.text());
                hasPlaceholder |= PLACEHOLDER.matcher(item.text()).find();
            }
        }
        if (hasPlaceholder) {
            warn(field, new DeferredMessage("settings.not-expanded", Texts.shown(field.name)));
        }
        return texts;
    }

    private void reportUnknown(SchemaField field, SettingsKeys keys, Command root) {
        DeferredMessage unknown = new DeferredMessage("settings.unknown-key", Texts.shown(field.name));
        String near = keys.nearKey(field.name);
        List<Command> places = hints++ < MOST_HINTS ? new SettingsKeys(root, settable).placesOf(field.name) : List.of();
        DeferredMessage message;
        if (places.isEmpty()) {
            message = unknown.suggesting(near != null ? near : keys.nearName(field.name));
        } else if (places.contains(root)) {
            message = new DeferredMessage("settings.belongs-at-top", unknown).suggesting(near);
        } else {
            List<DeferredMessage> paths = places.stream()
                    .map(place ->
                            new DeferredMessage("phrase.quoted", place.path().replace(" ", ": ")))
                    .toList();
            message = new DeferredMessage("settings.belongs-under", unknown, DeferredMessage.anyOf(paths))
                    .suggesting(near);
        }
        if (near != null) {
            field.report(field.key, message);
        } else {
            warn(field, message);
        }
    }

    private void warn(SchemaField field, DeferredMessage message) {
        warnings.add(Texts.visible(placeOf(field)) + ": " + messages.word(message));
    }

    private String placeOf(SchemaField field) {
        SourcePosition position = SourcePosition.of(field.key.getStartMark());
        return position == null ? fileName : fileName + ":" + position.line();
    }
}
