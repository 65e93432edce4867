package dev.cliparser.yaml;

import dev.cliparser.Exists;
import dev.cliparser.Syntax;
import dev.cliparser.ValueType;
import dev.cliparser.internal.convert.NamedMatches;
import dev.cliparser.internal.convert.RangeParser;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Suggestions;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** The kind of value that a key takes. Errors never quote a free-form string, since it may be a secret's default. */
enum ValueKind {
    TEXT,
    TEXTS,
    /** Texts, or a map from each to its description. */
    CHOICES,
    FLAG,
    RANGE,
    TYPE,
    EXISTS,
    REPEATS,
    /** One of its words, or a map of conditions. */
    MATCH,
    /** A text, or a map with a text and its description. */
    PATTERN,
    PATTERNS,
    /** A map of schema keys. */
    KEYS,
    /** A map from the author's own names. */
    NAMED;

    private static final List<String> TYPE_NAMES = typeNames();

    /** The only texts allowed, in any letter case; empty if there is no such list. */
    List<String> words() {
        return switch (this) {
            case TYPE -> TYPE_NAMES;
            case EXISTS -> namesOf(Exists.values());
            case REPEATS -> namesOf(Syntax.Repeats.values());
            case MATCH -> NamedMatches.names();
            case TEXT, TEXTS, CHOICES, FLAG, RANGE, PATTERN, PATTERNS, KEYS, NAMED -> List.of();
        };
    }

    DeferredMessage expectation() {
        return new DeferredMessage("yaml.shape." + Texts.shownName(this), String.join(", ", words()));
    }

    /** Returns whether the field is of this kind, and reports an error if it is not. */
    boolean accepts(SchemaField field) {
        Node node = field.node;
        if (SchemaField.hasForeignTag(node)) {
            return field.refuse(node, new DeferredMessage("yaml.tag"));
        }
        return switch (this) {
            case TEXT -> isText(field, node);
            case TEXTS -> areTexts(field);
            case CHOICES -> node instanceof MappingNode ? areDescriptions(field) : areTexts(field);
            case FLAG, RANGE, TYPE, EXISTS, REPEATS -> isWord(field);
            case MATCH -> node instanceof MappingNode || isWord(field);
            case PATTERN -> node instanceof MappingNode || isText(field, node);
            case PATTERNS -> !isOptionalPart(node) || field.refuse(node, new DeferredMessage("yaml.quote-brackets"));
            case KEYS, NAMED -> node instanceof MappingNode || refuse(field, node);
        };
    }

    private boolean isText(SchemaField field, Node node) {
        if (SchemaField.hasForeignTag(node)) {
            return field.refuse(node, new DeferredMessage("yaml.tag"));
        }
        if (SchemaField.isUnset(node)) {
            return field.refuse(node, new DeferredMessage("yaml.unset-item"));
        }
        if (node instanceof SequenceNode list && list.getFlowStyle() == FlowStyle.FLOW) {
            return field.refuse(node, new DeferredMessage("yaml.quote-brackets"));
        }
        return node instanceof ScalarNode
                || field.refuse(node, new DeferredMessage("yaml.quote-text", expectation(), kindOf(node)));
    }

    private boolean areTexts(SchemaField field) {
        boolean all = true;
        field.context.spend(field, field.itemNodes().size());
        for (Node item : field.itemNodes()) {
            all = all && isText(field, item);
        }
        return all;
    }

    private static boolean areDescriptions(SchemaField field) {
        boolean all = true;
        for (SchemaField choice : field.named()) {
            all &= choice.isUnset() || TEXT.accepts(choice);
        }
        return all;
    }

    private boolean isWord(SchemaField field) {
        if (!(field.node instanceof ScalarNode)) {
            return refuse(field, field.node);
        }
        String text = field.text();
        if (this == FLAG
                ? Texts.truthOf(text) != null
                : this == RANGE ? RangeParser.parsePlain(text) != null : words().contains(field.word())) {
            return true;
        }
        DeferredMessage wrong = new DeferredMessage("yaml.wrong-value", Texts.shown(text), expectation());
        return field.refuse(
                field.node, wrong.suggesting(nearest(text, this == FLAG ? List.of("true", "false") : words())));
    }

    private boolean refuse(SchemaField field, Node node) {
        return field.refuse(node, new DeferredMessage("yaml.wrong-shape", expectation(), kindOf(node)));
    }

    /** Also finds {@code int} for {@code integer}. */
    private static @Nullable String nearest(String text, List<String> words) {
        String nearest = Suggestions.of(text, words);
        for (String word : words) {
            nearest = nearest == null && Texts.fold(text).startsWith(word) ? word : nearest;
        }
        return nearest;
    }

    /** Whether what YAML took for a list is more likely one pattern in brackets: {@code [<file>]}. */
    private static boolean isOptionalPart(Node node) {
        return node instanceof SequenceNode list
                && list.getFlowStyle() == FlowStyle.FLOW
                && list.getValue().size() == 1
                && list.getValue().get(0) instanceof ScalarNode only
                && only.isPlain();
    }

    private static DeferredMessage kindOf(Node node) {
        return new DeferredMessage(
                node instanceof ScalarNode
                        ? "yaml.found.text"
                        : node instanceof MappingNode ? "yaml.found.map" : "yaml.found.list");
    }

    private static List<String> namesOf(Enum<?>[] constants) {
        List<String> names = new ArrayList<>();
        for (Enum<?> constant : constants) {
            names.add(Texts.shownName(constant));
        }
        return names;
    }

    private static List<String> typeNames() {
        List<String> names = new ArrayList<>();
        for (ValueType<?> type : ValueType.schemaTypes()) {
            names.add(type.name());
        }
        return names;
    }
}
