package dev.cliparser.yaml;

import dev.cliparser.internal.convert.RangeParser;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Finds the position in the file of a definition error that the builder reported. */
final class ErrorLocator {
    private final SchemaField root;

    /** For each map of subcommands, its entries under the names that the builder knows them by. */
    private final Map<Node, Map<String, NodeTuple>> commandsByName = new HashMap<>();

    ErrorLocator(SchemaField root) {
        this.root = root;
    }

    /** Null for a parameter, command or pattern that is not in the file, because a customizer added it. */
    @Nullable
    SourcePosition find(List<String> path, int offset) {
        Node label = root.node;
        Node node = root.node;
        String namesOf = null;
        for (int i = 0; i < path.size(); i++) {
            String step = path.get(i);
            NodeTuple entry = child(node, step, namesOf);
            boolean holdsNames = namesOf == null && holdsNames(step);
            if (entry == null) {
                if (namesOf != null || (holdsNames && i + 1 < path.size())) {
                    return null;
                }
                break;
            }
            label = entry.getKeyNode();
            node = entry.getValueNode();
            namesOf = holdsNames ? step : null;
        }
        NodeTuple pattern = offset < 0 ? null : child(node, "pattern", null);
        node = pattern == null ? node : pattern.getValueNode();
        if (node instanceof ScalarNode scalar && !SchemaField.isUnset(node)) {
            return offset < 0 ? SourcePosition.of(node.getStartMark()) : SourcePosition.within(scalar, offset);
        }
        return SourcePosition.of((node instanceof SequenceNode ? node : label).getStartMark());
    }

    private @Nullable NodeTuple child(Node node, String step, @Nullable String namesOf) {

        if (node instanceof SequenceNode list) {
            int index = RangeParser.plainNumber(step);
            Node item = index >= 0 && index < list.getValue().size()
                    ? list.getValue().get(index)
                    : null;
            return item == null ? null : new NodeTuple(item, item);
        }
        if ("synopsis".equals(namesOf)) {
            return step.equals("0") ? new NodeTuple(node, node) : null;
        }
        if (!(node instanceof MappingNode map)) {
            return null;
        }
        if ("commands".equals(namesOf)) {
            return commandsByName.computeIfAbsent(map, unused -> byName(map)).get(step);
        }
        return namesOf == null
                ? entries(map, true).get(MappingResolver.relaxed(step))
                : entries(map, false).get(step);
    }

    private Map<String, NodeTuple> byName(MappingNode commands) {
        Map<String, NodeTuple> byName = new HashMap<>();
        entries(commands, false).forEach((key, entry) -> {
            NodeTuple own = child(entry.getValueNode(), "name", null);
            boolean renamed = own != null && !SchemaField.isUnset(own.getValueNode());
            byName.put(
                    own != null && renamed && own.getValueNode() instanceof ScalarNode name ? name.getValue() : key,
                    entry);
        });
        return byName;
    }

    private Map<String, NodeTuple> entries(MappingNode map, boolean schemaKeys) {
        return root.context.maps.known(map, schemaKeys);
    }

    private static boolean holdsNames(String key) {
        return switch (key) {
            case "options", "arguments", "commands", "groups", "properties", "synopsis" -> true;
            default -> false;
        };
    }
}
