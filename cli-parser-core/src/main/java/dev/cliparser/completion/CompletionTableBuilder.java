package dev.cliparser.completion;

import dev.cliparser.Command;
import dev.cliparser.Parameter;
import dev.cliparser.completion.CompletionTable.Keyword;
import dev.cliparser.completion.CompletionTable.OptionEntry;
import dev.cliparser.completion.CompletionTable.State;
import dev.cliparser.internal.bridge.CompiledCommands;
import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.model.CommandSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the {@link CompletionTable} of a definition. Nothing hidden enters it, not even by name. */
final class CompletionTableBuilder {
    /** A pattern can have exponentially many states. Past this many in a command, only its options are offered. */
    private static final int MOST_PLACES = 500;

    private enum Mode {
        LINE,
        WORDS_ONLY,
        HELP
    }

    /**
     * @param count the positional arguments so far, up to the most that makes a difference
     * @param served whether a single greedy argument has taken its word
     */
    private record ReadingState(
            CompiledCommand scope, Set<PositionalNode> points, Mode mode, int count, boolean served) {
        ReadingState(CompiledCommand scope, Set<PositionalNode> points, Mode mode) {
            this(scope, points, mode, 0, false);
        }
    }

    private final List<ReadingState> places = new ArrayList<>();
    private final Map<ReadingState, Integer> numbers = new HashMap<>();
    private final Map<CompiledCommand, Integer> placeCounts = new HashMap<>();
    private final Map<CompiledCommand, ReadingState> starts = new HashMap<>();
    private final Map<CompiledCommand, List<OptionEntry>> optionNames = new HashMap<>();
    private final Map<ValueCandidates, Integer> values = new LinkedHashMap<>();

    private final Command root;

    private CompletionTableBuilder(Command root) {
        this.root = root;
    }

    static CompletionTable of(Command command) {
        Command root = command.root();
        CompletionTableBuilder builder = new CompletionTableBuilder(root);
        builder.number(builder.start(CompiledCommands.of(root)));
        List<State> states = new ArrayList<>();
        while (states.size() < builder.places.size()) {
            states.add(builder.state(builder.places.get(states.size())));
        }
        return new CompletionTable(root, states, List.copyOf(builder.values.keySet()));
    }

    private State state(ReadingState place) {
        CompiledCommand scope = place.scope();
        Map<String, Keyword> keywords = new LinkedHashMap<>();
        if (place.mode() == Mode.HELP) {
            addCommands(scope.children, Mode.HELP, 1, keywords);
            return new State(
                    List.of(), List.copyOf(keywords.values()), List.of(), nowhere(scope), 0, 0, 0, 0, false, false);
        }
        boolean complete = place.points().stream().anyMatch(PositionalNode::isEnd);
        if (place.mode() == Mode.LINE && complete) {
            addCommands(scope, keywords);
        } else if (place.mode() == Mode.LINE) {
            addCommands(
                    scope.children.stream()
                            .filter(child -> child.command.terminal)
                            .toList(),
                    Mode.LINE,
                    1,
                    keywords);
        }
        Set<Integer> arguments = new LinkedHashSet<>();
        List<PositionalNode> afterWord = new ArrayList<>();
        List<PositionalNode> afterDashes = new ArrayList<>();
        Map<String, List<PositionalNode>> afterLiteral = new LinkedHashMap<>();
        for (PositionalNode point : place.points()) {
            if (point.slot != null && point.slot.isLiteral()) {
                afterLiteral
                        .computeIfAbsent(point.slot.key, key -> new ArrayList<>())
                        .addAll(point.next);
            } else if (point.slot != null) {
                arguments.add(value(point.slot));
                afterWord.addAll(point.next);
            } else if (point.dashes) {
                afterDashes.addAll(point.next);
            }
        }
        afterLiteral.forEach((text, points) -> add(keywords, scope, text, Keyword.LITERAL, after(place, points), null));
        List<OptionEntry> options = place.mode() == Mode.LINE
                ? optionNames.computeIfAbsent(scope, key -> CompletionOptionNames.of(scope, this::value))
                : List.of();
        Slot greedy = greedyArgument(place);
        if (greedy != null) {
            options = options.stream()
                    .filter(option -> !CandidateMatches.surelyAllows(parameterOf(greedy), option.text()))
                    .toList();
            keywords.values()
                    .removeIf(each ->
                            each.isCommand() && CandidateMatches.surelyAllows(parameterOf(greedy), each.text()));
        }
        int fallback = complete && greedy == null ? fallback(scope) : 0;
        // A command keeps a word from its default command while any of its patterns has room.
        boolean passesOn = fallback != 0 && (scope.arguments.isEmpty() || place.count() >= scope.maxWords);
        int excess = passesOn ? 0 : scope.children.isEmpty() ? number(place) : nowhere(scope);
        return new State(
                options,
                List.copyOf(keywords.values()),
                List.copyOf(arguments),
                afterWord.isEmpty() ? excess : after(place, afterWord),
                fallback,
                greedy == null ? 0 : afterGreedy(place, greedy),
                hasUnlistedValue(scope) ? 1 : 0,
                afterDashes.isEmpty()
                        ? 0
                        : limited(new ReadingState(
                                scope, PositionalNode.reach(afterDashes), place.mode(), place.count(), false)),
                scope.numeric != null,
                place.mode() == Mode.WORDS_ONLY);
    }

    /** The greedy argument that would take the next word. It has room once each argument before it has a word. */
    private static @Nullable Slot greedyArgument(ReadingState place) {
        List<Slot> arguments = place.scope().arguments;
        boolean afterList = false;
        for (int i = 0; i < arguments.size() && i <= place.count(); i++) {
            Slot slot = arguments.get(i);
            if (slot.parameter().greedy && (slot.accumulates() || (afterList ? !place.served() : i == place.count()))) {
                return slot;
            }
            afterList |= slot.accumulates();
        }
        return null;
    }

    private int afterGreedy(ReadingState place, Slot greedy) {
        List<PositionalNode> points = place.points().stream()
                .filter(point -> point.slot == greedy)
                .flatMap(point -> point.next.stream())
                .toList();
        return after(
                new ReadingState(place.scope(), place.points(), place.mode(), place.count(), !greedy.accumulates()),
                points.isEmpty() ? List.copyOf(place.points()) : points);
    }

    /** Where the default command begins, unless a catch-all argument leaves nothing for it. */
    private int fallback(CompiledCommand scope) {
        CompiledCommand child = scope.defaultChild;
        boolean caught = scope.catchAlls.stream().anyMatch(slot -> slot.parameter().match == null);
        return child == null || child.command.hidden || caught ? 0 : number(start(child));
    }

    private static boolean hasUnlistedValue(CompiledCommand scope) {
        return scope.names.inScope().stream()
                .anyMatch(name -> name.isHidden()
                        && name.takesValue()
                        && !name.slot().option().isAttached());
    }

    private void addCommands(CompiledCommand scope, Map<String, Keyword> keywords) {
        int level = 1;
        addCommands(scope.children, Mode.LINE, level, keywords);
        boolean helpIsTaken = scope.child("help") != null || scope.literal("help") != null;
        for (CompiledCommand above = scope.parent; above != null; above = above.parent) {
            helpIsTaken |= above.command.chain && above.child("help") != null;
            if (above.command.chain && mayEnd(scope)) {
                addCommands(above.children, Mode.LINE, ++level, keywords);
            }
        }
        if (!scope.children.isEmpty() && !helpIsTaken && !scope.helpNames().isEmpty()) {
            String description = root.message("completion.help-command");
            add(
                    keywords,
                    scope,
                    "help",
                    Keyword.HELP,
                    number(new ReadingState(scope, Set.of(), Mode.HELP)),
                    description);
        }
    }

    /** Whether a command needs no subcommand, so that the next of a chain may follow. */
    private static boolean mayEnd(CompiledCommand scope) {
        return scope.defaultChild != null
                ? mayEnd(scope.defaultChild)
                : scope.children.isEmpty() || scope.command.commandOptional;
    }

    private void addCommands(List<CompiledCommand> commands, Mode mode, int level, Map<String, Keyword> keywords) {
        for (CompiledCommand child : commands) {
            CommandSpec command = child.command;
            if (!command.hidden) {
                int state = number(mode == Mode.HELP ? new ReadingState(child, Set.of(), mode) : start(child));
                add(keywords, child, command.name, level, state, command.description);
                command.aliases.forEach(alias -> add(keywords, child, alias, level, state, command.description));
            }
        }
    }

    private static void add(
            Map<String, Keyword> keywords,
            CompiledCommand scope,
            String text,
            int level,
            int state,
            @Nullable String description) {
        if (CompletionTable.isOfferable(text)) {
            keywords.computeIfAbsent(
                    scope.names.keyOf(text),
                    key -> new Keyword(text, key, level, state, CompletionTable.note(description)));
        }
    }

    private int value(Slot slot) {
        return values.computeIfAbsent(
                new ValueCandidates(CompiledCommands.commandOf(root, slot.scope.command), parameterOf(slot)),
                key -> values.size() + 1);
    }

    private Parameter<?> parameterOf(Slot slot) {
        return Objects.requireNonNull(CompiledCommands.parameterOf(root, slot));
    }

    private ReadingState start(CompiledCommand scope) {
        return starts.computeIfAbsent(
                scope,
                key -> new ReadingState(
                        scope, PositionalNode.reach(List.of(PositionalNode.startOf(scope))), Mode.LINE));
    }

    private int after(ReadingState place, List<PositionalNode> points) {
        CompiledCommand scope = place.scope();
        Mode mode = scope.command.optionsFirst ? Mode.WORDS_ONLY : Mode.LINE;
        int most = Math.max(scope.arguments.size(), scope.maxWords == Integer.MAX_VALUE ? 0 : scope.maxWords);
        int count = scope.hasGreedyArgument || scope.defaultChild != null ? Math.min(place.count() + 1, most) : 0;
        return limited(new ReadingState(scope, PositionalNode.reach(points), mode, count, place.served()));
    }

    private int limited(ReadingState next) {
        boolean fits = numbers.containsKey(next) || placeCounts.merge(next.scope(), 1, Integer::sum) <= MOST_PLACES;
        return number(fits ? next : new ReadingState(next.scope(), Set.of(), next.mode()));
    }

    /** The state after an unknown or hidden command, in which nothing is offered. */
    private int nowhere(CompiledCommand scope) {
        CompiledCommand leaf = scope.root();
        while (!leaf.children.isEmpty()) {
            leaf = leaf.children.get(0);
        }
        return number(new ReadingState(leaf, Set.of(), Mode.HELP));
    }

    private int number(ReadingState place) {
        return numbers.computeIfAbsent(place, key -> {
            places.add(place);
            return places.size();
        });
    }
}
