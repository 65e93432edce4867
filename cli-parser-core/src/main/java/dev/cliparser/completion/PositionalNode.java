package dev.cliparser.completion;

import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.grammar.SynopsisNode;
import dev.cliparser.internal.model.ParameterSpec;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A point in the graph of a command's words: it takes one word, or else is a fork, or else the end. */
final class PositionalNode {
    /** The argument or literal word that is taken here. */
    final @Nullable Slot slot;

    final List<PositionalNode> next;

    /** Whether this is the place of {@code --}, which may also be passed without it. */
    boolean dashes;

    private PositionalNode(@Nullable Slot slot, List<PositionalNode> next) {
        this.slot = slot;
        this.next = new ArrayList<>(next);
    }

    /** Where the words of a command begin. */
    static PositionalNode startOf(CompiledCommand scope) {
        PositionalNode start = new PositionalNode(null, List.of());
        for (Slot catchAll : scope.catchAlls) {
            start = fork(repeated(catchAll, start), start);
        }
        if (scope.pattern != null) {
            return before(scope.pattern, start);
        }
        for (int i = scope.arguments.size() - 1; i >= 0; i--) {
            Slot slot = scope.arguments.get(i);
            ParameterSpec argument = slot.parameter();
            if (!slot.isCatchAll()) {
                PositionalNode word =
                        argument.isMultiple() ? repeated(slot, start) : new PositionalNode(slot, List.of(start));
                // A subcommand may follow at once if the environment gives the argument.
                boolean supplied = !scope.children.isEmpty() && (argument.env != null || argument.property != null);
                start = argument.isRequired() && !supplied ? word : fork(word, start);
            }
        }
        return start;
    }

    /** The points that these lead to through forks, in order of preference. */
    static Set<PositionalNode> reach(List<PositionalNode> points) {
        Set<PositionalNode> seen = new HashSet<>();
        Set<PositionalNode> reached = new LinkedHashSet<>();
        Deque<PositionalNode> waiting = new ArrayDeque<>(points);
        while (!waiting.isEmpty()) {
            PositionalNode point = waiting.pop();
            if (point.slot != null || point.isEnd()) {
                reached.add(point);
            } else if (seen.add(point)) {
                if (point.dashes) {
                    reached.add(point);
                }
                for (int i = point.next.size() - 1; i >= 0; i--) {
                    waiting.push(point.next.get(i));
                }
            }
        }
        return reached;
    }

    boolean isEnd() {
        return next.isEmpty();
    }

    private static PositionalNode before(SynopsisNode node, PositionalNode after) {
        if (!node.hasWords && !node.hasDashes) {
            return after;
        }
        return switch (node.kind) {
            case WORD, LITERAL -> new PositionalNode(node.slot, List.of(after));
            case DASHES -> {
                PositionalNode place = fork(after);
                place.dashes = true;
                yield place;
            }
            case OPTIONAL -> fork(before(node.child(), after), after);
            case CHOICE ->
                new PositionalNode(
                        null,
                        node.children.stream().map(each -> before(each, after)).toList());
            case REPEAT -> {
                PositionalNode again = fork(after);
                again.next.add(0, before(node.child(), again));
                yield again.next.get(0);
            }
            case SEQUENCE, GROUP, OPTION -> {
                PositionalNode start = after;
                for (int i = node.children.size() - 1; i >= 0; i--) {
                    start = before(node.children.get(i), start);
                }
                yield start;
            }
        };
    }

    private static PositionalNode repeated(Slot slot, PositionalNode after) {
        PositionalNode word = new PositionalNode(slot, List.of(after));
        word.next.add(0, word);
        return word;
    }

    private static PositionalNode fork(PositionalNode... ways) {
        return new PositionalNode(null, List.of(ways));
    }
}
