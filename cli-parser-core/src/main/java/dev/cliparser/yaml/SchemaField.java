package dev.cliparser.yaml;

import dev.cliparser.Arity;
import dev.cliparser.internal.convert.RangeParser;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** One value in the schema, with its path. The accessors assume that a {@link ValueKind} has accepted it. */
final class SchemaField {
    private static final int REFUSAL_COST = 16;

    final LoadContext context;
    final String name;
    final Node key;
    final Node node;
    private final @Nullable SchemaField parent;

    SchemaField(LoadContext context, @Nullable SchemaField parent, String name, Node key, Node node) {
        this.context = context;
        this.parent = parent;
        this.name = name;
        this.key = key;
        this.node = node;
    }

    static boolean spellsUnset(String plain) {
        return plain.isEmpty() || plain.equals("~") || plain.equals("null");
    }

    /**
     * The tag distinguishes {@code null} from {@code "null"}. The text rules out {@code NULL}, which has the null tag
     * too in nodes that the caller composed.
     */
    static boolean isUnset(Node node) {
        return node instanceof ScalarNode scalar && scalar.getTag().equals(Tag.NULL) && spellsUnset(scalar.getValue());
    }

    boolean isUnset() {
        return isUnset(node);
    }

    /** Whether the node has an unsupported explicit tag. The tags that a resolver assigns by itself are allowed. */
    static boolean hasForeignTag(Node node) {
        if (node.getTag().equals(Tag.STR)) {
            return false;
        }
        String tag = node.getTag().getValue();
        return !tag.startsWith(Tag.PREFIX)
                || switch (tag.substring(Tag.PREFIX.length())) {
                    case "str", "map", "seq", "null", "merge", "bool", "int", "float", "timestamp", "value" -> false;
                    default -> true;
                };
    }

    SchemaField child(String childName, Node childKey, Node value) {
        int length = childName.length()
                + (value instanceof ScalarNode scalar ? scalar.getValue().length() : 0);
        context.spend(this, 1 + length / 8);
        return new SchemaField(context, this, childName, childKey, value);
    }

    /** The name of the parameter or command that this is a key of. */
    String ownerName() {
        return parent == null ? "" : parent.name;
    }

    List<String> path() {
        List<String> path = new ArrayList<>();
        for (SchemaField field = this; field.parent != null; field = field.parent) {
            path.add(field.name);
        }
        Collections.reverse(path);
        return path;
    }

    String text() {
        return ((ScalarNode) node).getValue();
    }

    /** The text in lower case, to compare with one of the schema's fixed words. */
    String word() {
        return Texts.fold(text());
    }

    Arity range() {
        return Objects.requireNonNull(RangeParser.parsePlain(text()));
    }

    boolean flag() {
        return Boolean.TRUE.equals(Texts.truthOf(text()));
    }

    /** The items of a list; anything else is a list of one. */
    List<Node> itemNodes() {
        return node instanceof SequenceNode list ? list.getValue() : List.of(node);
    }

    List<SchemaField> items() {
        List<SchemaField> items = new ArrayList<>();
        for (Node item : itemNodes()) {
            items.add(child(Integer.toString(items.size()), item, item));
        }
        return items;
    }

    String[] texts() {
        List<Node> items = itemNodes();
        String[] texts = new String[items.size()];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = ((ScalarNode) items.get(i)).getValue();
            context.spend(this, texts[i].length() / 8);
        }
        return texts;
    }

    /** The entries of a map whose keys are the author's own names. */
    List<SchemaField> named() {
        List<SchemaField> fields = new ArrayList<>();
        for (Map.Entry<String, NodeTuple> entry :
                context.maps.entries(this, (MappingNode) node, false).entrySet()) {
            fields.add(child(
                    entry.getKey(),
                    entry.getValue().getKeyNode(),
                    entry.getValue().getValueNode()));
        }
        return fields;
    }

    /** Reports an error in this field. The field is still passed to the builder. */
    void report(Node culprit, DeferredMessage phrase) {
        context.spend(this, 1);
        context.errors.add(this, culprit, phrase);
    }

    /**
     * Reports an error and keeps this field from the builder. Always returns false, so that a check can return its
     * result.
     */
    boolean refuse(Node culprit, DeferredMessage phrase) {
        report(culprit, phrase);
        withhold();
        return false;
    }

    /** Keeps this field from the builder. */
    void withhold() {
        List<String> path = path();
        context.spend(this, (long) REFUSAL_COST * (path.size() + 1));
        context.errors.withhold(path);
    }
}
