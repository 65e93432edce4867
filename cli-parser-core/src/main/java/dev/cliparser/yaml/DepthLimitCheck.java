package dev.cliparser.yaml;

import java.util.IdentityHashMap;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * Rejects a document that is cyclic or too deep once its aliases are followed, so that the readers can recurse safely.
 */
final class DepthLimitCheck {
    static final int MOST_LEVELS = 64;

    private static final int OPEN = -1;

    /** The levels below each collection. Each is measured once, however many aliases it has. */
    private final IdentityHashMap<Node, Integer> heights = new IdentityHashMap<>();

    private final SchemaErrors errors;

    private DepthLimitCheck(SchemaErrors errors) {
        this.errors = errors;
    }

    static void check(Node root, SchemaErrors errors) {
        new DepthLimitCheck(errors).height(root, root, 0, false);
    }

    /** A map of subcommands and a list of merges are each a {@code wrapper}: only what it holds counts as a level. */
    private int height(Node node, Node usedAt, int level, boolean wrapper) {
        if (node instanceof ScalarNode) {
            return 0;
        }
        int own = wrapper ? 0 : 1;
        Integer below = heights.get(node);
        if (below != null && below == OPEN) {
            throw errors.fatal(SourcePosition.of(usedAt.getStartMark()), "yaml.recursive-alias");
        }
        if (level + own + (below == null ? 0 : below) > MOST_LEVELS + 1) {
            throw errors.fatal(SourcePosition.of(usedAt.getStartMark()), "yaml.too-deep", MOST_LEVELS);
        }
        if (below == null) {
            heights.put(node, OPEN);
            below = tallestChild(node, level + own, wrapper);
            heights.put(node, below);
        }
        return own + below;
    }

    private int tallestChild(Node node, int level, boolean inWrapper) {
        int tallest = 0;
        if (node instanceof SequenceNode list) {
            for (Node item : list.getValue()) {
                tallest = Math.max(tallest, height(item, list, level, false));
            }
        } else if (node instanceof MappingNode map) {
            for (NodeTuple entry : map.getValue()) {
                Node key = entry.getKeyNode();
                Node value = entry.getValueNode();
                String name = key instanceof ScalarNode scalar ? scalar.getValue() : "";
                boolean wraps = name.equals(value instanceof SequenceNode ? "<<" : "commands");
                tallest = Math.max(tallest, height(key, key, level, false));
                tallest = Math.max(tallest, height(value, key, level, wraps && !inWrapper));
            }
        }
        return tallest;
    }
}
