package dev.cliparser.yaml;

import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Texts;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Resolves the entries of YAML maps: applies merges and rejects duplicate keys. Each map is resolved once. */
final class MappingResolver {
    private static final int MERGED_ENTRY_COST = 3;

    private final Map<Node, Map<String, NodeTuple>> bySchemaKey = new HashMap<>();
    private final Map<Node, Map<String, NodeTuple>> byName = new HashMap<>();

    /** A large schema has the same few keys thousands of times. */
    private final Map<String, String> relaxedKeys = new HashMap<>();

    /** A schema key as Spring compares them: without dashes, underscores and letter case. */
    static String relaxed(String key) {
        return Texts.fold(key).replace("-", "").replace("_", "");
    }

    static String keyText(NodeTuple entry) {
        return ((ScalarNode) entry.getKeyNode()).getValue();
    }

    /** The entries of a map that was read before; none for one that was not. */
    Map<String, NodeTuple> known(MappingNode map, boolean schemaKeys) {
        return (schemaKeys ? bySchemaKey : byName).getOrDefault(map, Map.of());
    }

    /**
     * Returns the entries in order. With {@code schemaKeys}, keys are {@link #relaxed} and {@code x-} keys are left
     * out. Otherwise keys are kept as written.
     */
    Map<String, NodeTuple> entries(SchemaField owner, MappingNode map, boolean schemaKeys) {
        Map<Node, Map<String, NodeTuple>> done = schemaKeys ? bySchemaKey : byName;
        Map<String, NodeTuple> entries = done.get(map);
        if (entries == null) {
            entries = flatten(owner, map, schemaKeys);
            done.put(map, entries);
        }
        return entries;
    }

    private Map<String, NodeTuple> flatten(SchemaField owner, MappingNode map, boolean schemaKeys) {
        Map<String, NodeTuple> entries = new LinkedHashMap<>();
        Map<String, ScalarNode> own = new HashMap<>();
        for (NodeTuple entry : map.getValue()) {
            if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                owner.report(entry.getKeyNode(), new DeferredMessage("yaml.key-not-text"));
                continue;
            }
            if (schemaKeys && key.getValue().startsWith("x-")) {
                continue;
            }
            owner.context.spend(owner, key.getValue().length() / 8);
            String id = schemaKeys ? relaxedOnce(key.getValue()) : key.getValue();
            ScalarNode first = own.putIfAbsent(id, key);
            if (first != null) {
                owner.report(key, repeated(key.getValue(), first));
            } else if (SchemaField.hasForeignTag(key)) {
                owner.report(key, new DeferredMessage("yaml.tag"));
            } else if (key.getTag().equals(Tag.MERGE)) {
                merge(owner, entry, schemaKeys, entries);
            } else {
                entries.put(id, entry);
            }
        }
        return entries;
    }

    private String relaxedOnce(String key) {
        String relaxed = relaxedKeys.get(key);
        if (relaxed == null) {
            relaxed = relaxed(key);
            relaxedKeys.put(key, relaxed);
        }
        return relaxed;
    }

    /** A map's own keys win over merged ones, and an earlier merge over a later one. */
    private void merge(SchemaField owner, NodeTuple merge, boolean schemaKeys, Map<String, NodeTuple> entries) {
        Node value = merge.getValueNode();
        for (Node source : value instanceof SequenceNode list ? list.getValue() : List.of(value)) {
            if (!(source instanceof MappingNode map)) {
                owner.report(merge.getKeyNode(), new DeferredMessage("yaml.merge-not-map"));
                owner.withhold();
                return;
            }
            Map<String, NodeTuple> merged = entries(owner, map, schemaKeys);
            owner.context.spend(owner, 1 + (long) MERGED_ENTRY_COST * merged.size());
            for (Map.Entry<String, NodeTuple> entry : merged.entrySet()) {
                entries.putIfAbsent(entry.getKey(), entry.getValue());
            }
        }
    }

    private static DeferredMessage repeated(String key, ScalarNode first) {
        SourcePosition position = SourcePosition.of(first.getStartMark());
        int line = position == null ? 0 : position.line();
        return key.equals(first.getValue())
                ? new DeferredMessage("yaml.repeated-key", Texts.shown(key), line)
                : new DeferredMessage("yaml.repeated-key-as", Texts.shown(key), line, Texts.shown(first.getValue()));
    }
}
