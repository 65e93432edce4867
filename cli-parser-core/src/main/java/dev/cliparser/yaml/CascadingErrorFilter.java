package dev.cliparser.yaml;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Recognizes the builder's errors that only follow from a key that the loader rejected, so that one cause gives one
 * error.
 */
final class CascadingErrorFilter {
    /** Stands for an error about a whole parameter or command, which has no key. */
    private static final String WHOLE = "";

    private static final List<String> TYPED_KEYS = List.of(
            "default",
            "implicit",
            "choices",
            "min",
            "max",
            "exists",
            "radix",
            "format",
            "negatable",
            "arity",
            "numeric",
            "stdin",
            "suggestions",
            "bare-value");

    /** For the path of each command or parameter, the keys in it whose errors are suppressed. */
    private final Map<List<String>, Set<String>> heldBack = new HashMap<>();

    private final Set<List<String>> refused = new HashSet<>();

    void refused(List<String> path) {
        refused.add(path);
        int command = commandLength(path);
        if (command == path.size()) {
            return;
        }
        String commandKey = path.get(command);
        if (isInParameter(path, command)) {
            String key = keyOf(path);
            holdBack(path.subList(0, command + 2), dependingOnParameterKey(key));
            holdBack(path.subList(0, command), dependingFromElsewhere(key));
        } else {
            holdBack(path.subList(0, command), dependingOnCommandKey(commandKey));
        }
    }

    boolean explains(List<String> path) {
        String key = keyOf(path);
        for (int length = 0; length <= path.size(); length++) {
            List<String> above = path.subList(0, length);
            if (refused.contains(above)
                    || heldBack.getOrDefault(above, Set.of()).contains(key)) {
                return true;
            }
        }
        return false;
    }

    private static List<String> dependingOnParameterKey(String key) {
        return switch (key) {
            case "type" -> TYPED_KEYS;
            case "radix", "format", "secret" ->
                List.of("default", "implicit", "choices", "min", "max", "suggestions", "bare-value");
            case "multiple", "separator", "map", "catch-all", "until" -> List.of("default", "multiple", "bare-value");
            case "arity", "implicit" -> List.of("default", "implicit", "arity");
            case "names" -> List.of("negatable");
            case "match" -> List.of("joinable");
            default -> List.of();
        };
    }

    private static List<String> dependingFromElsewhere(String parameterKey) {
        return switch (parameterKey) {
            case WHOLE, "names", "numeric", "type", "multiple", "map", "catch-all" -> List.of("synopsis", "groups");
            case "global" -> List.of("synopsis", "groups", "requires", "conflicts", "overrides");
            default -> List.of();
        };
    }

    private static List<String> dependingOnCommandKey(String key) {
        return switch (key) {
            case "options", "arguments" ->
                List.of("synopsis", "groups", "requires", "conflicts", "overrides", "confirm");
            case "commands" -> List.of("default-command");
            case "synopsis" -> List.of(WHOLE, "groups", "ordered", "requires", "conflicts", "overrides");
            case "groups" -> List.of(WHOLE, "synopsis", "requires", "conflicts", "overrides");
            case "syntax" -> List.of("attached");
            default -> List.of();
        };
    }

    private void holdBack(List<String> owner, List<String> keys) {
        heldBack.computeIfAbsent(owner, unused -> new HashSet<>()).addAll(keys);
    }

    /** The schema key that a path ends in, as opposed to the names and indexes around it. */
    private static String keyOf(List<String> path) {
        int at = commandLength(path);
        at += isInParameter(path, at) ? 2 : 0;
        return at < path.size() ? path.get(at) : WHOLE;
    }

    private static boolean isInParameter(List<String> path, int at) {
        return at + 1 < path.size()
                && (path.get(at).equals("options") || path.get(at).equals("arguments"));
    }

    private static int commandLength(List<String> path) {
        int length = 0;
        while (length + 1 < path.size() && path.get(length).equals("commands")) {
            length += 2;
        }
        return length;
    }
}
