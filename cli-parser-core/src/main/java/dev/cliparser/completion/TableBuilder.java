package dev.cliparser.completion;

import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.completion.Table.Keyword;
import dev.cliparser.completion.Table.OptionName;
import dev.cliparser.completion.Table.State;
import dev.cliparser.internal.grammar.Name;
import dev.cliparser.internal.grammar.Scope;
import dev.cliparser.internal.grammar.Scopes;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the {@link Table} of a definition. Nothing hidden enters it, not even by name. */
final class TableBuilder {
    /** A pattern can have exponentially many states. Past this many in a command, only its options are offered. */
    private static final int MOST_PLACES = 500;

    /** The most values of an option: a number that every shell can count down from. */
    private static final int MANY = 1_000_000;

    private enum Mode {
        LINE,
        WORDS_ONLY,
        HELP
    }

    private record Place(Scope scope, Set<Point> points, Mode mode) {}

    private final List<Place> places = new ArrayList<>();
    private final Map<Place, Integer> numbers = new HashMap<>();
    private final Map<Scope, Integer> placeCounts = new HashMap<>();
    private final Map<Scope, Place> starts = new HashMap<>();
    private final Map<Value, Integer> values = new LinkedHashMap<>();

    private TableBuilder() {}

    static Table of(Command command) {
        Command root = command.root();
        TableBuilder builder = new TableBuilder();
        builder.number(builder.start(Scopes.of(root)));
        List<State> states = new ArrayList<>();
        while (states.size() < builder.places.size()) {
            states.add(builder.state(builder.places.get(states.size())));
        }
        return new Table(root, states, List.copyOf(builder.values.keySet()));
    }

    private State state(Place place) {
        Scope scope = place.scope();
        Map<String, Keyword> keywords = new LinkedHashMap<>();
        if (place.mode() == Mode.HELP) {
            addCommands(scope, Mode.HELP, keywords);
            return new State(List.of(), List.copyOf(keywords.values()), List.of(), nowhere(scope), 0);
        }
        if (place.mode() == Mode.LINE && place.points().stream().anyMatch(Point::isEnd)) {
            addCommands(place, keywords);
        }
        Set<Integer> arguments = new LinkedHashSet<>();
        List<Point> afterWord = new ArrayList<>();
        Map<String, List<Point>> afterLiteral = new LinkedHashMap<>();
        for (Point point : place.points()) {
            if (point.slot != null && point.slot.isLiteral()) {
                afterLiteral
                        .computeIfAbsent(point.slot.key, key -> new ArrayList<>())
                        .addAll(point.next);
            } else if (point.slot != null) {
                arguments.add(value(point.slot));
                afterWord.addAll(point.next);
            }
        }
        afterLiteral.forEach((text, points) -> add(keywords, new Keyword(text, after(place, points), "")));
        Scope fallback = defaultOf(scope);
        int next;
        if (!afterWord.isEmpty()) {
            next = after(place, afterWord);
        } else if (fallback != null) {
            State begun = state(start(fallback));
            begun.keywords().forEach(keyword -> add(keywords, keyword));
            arguments.addAll(begun.values());
            next = begun.next();
        } else {
            next = scope.children.isEmpty() ? number(place) : nowhere(scope);
        }
        boolean unlisted = scope.names.inScope().stream()
                .anyMatch(name -> name.isHidden()
                        && name.takesValue()
                        && !name.slot().option().attached());
        return new State(
                place.mode() == Mode.LINE ? options(scope) : List.of(),
                List.copyOf(keywords.values()),
                List.copyOf(arguments),
                next,
                unlisted ? 1 : 0);
    }

    private void addCommands(Place place, Map<String, Keyword> keywords) {
        Scope scope = place.scope();
        addCommands(scope, Mode.LINE, keywords);
        for (Scope above = scope.parent; above != null; above = above.parent) {
            if (above.command.chain()) {
                addCommands(above, Mode.LINE, keywords);
            }
        }
        if (!scope.children.isEmpty()
                && scope.child("help") == null
                && scope.literal("help") == null
                && !scope.command.helpNames().isEmpty()) {
            int state = number(new Place(scope, Set.of(), Mode.HELP));
            add(keywords, new Keyword("help", state, note(scope.command.message("completion.help-command"))));
        }
    }

    private void addCommands(Scope parent, Mode mode, Map<String, Keyword> keywords) {
        for (Scope child : parent.children) {
            Command command = child.command;
            if (!command.hidden()) {
                int state = number(mode == Mode.HELP ? new Place(child, Set.of(), mode) : start(child));
                String note = note(command.description());
                add(keywords, new Keyword(command.name(), state, note));
                command.aliases().forEach(alias -> add(keywords, new Keyword(alias, state, note)));
            }
        }
    }

    private static void add(Map<String, Keyword> keywords, Keyword keyword) {
        if (Table.isOfferable(keyword.text())) {
            keywords.putIfAbsent(keyword.text(), keyword);
        }
    }

    /** The options of a command, and then those that begin its default commands. */
    private List<OptionName> options(Scope own) {
        Map<String, OptionName> options = new LinkedHashMap<>();
        for (Scope scope = own; scope != null; scope = defaultOf(scope)) {
            int state = scope == own ? 0 : number(start(scope));
            for (Name name : scope.names.inScope()) {
                if (name.declared && name.slot != null && !name.isHidden()) {
                    options.putIfAbsent(name.text, option(name, state));
                }
            }
            addSwitches(own.command.helpNames(), own.command.message("help.help-option"), options);
            addSwitches(own.command.versionNames(), own.command.message("help.version-option"), options);
        }
        return options.values().stream()
                .filter(option -> Table.isOfferable(option.text()))
                .toList();
    }

    private static void addSwitches(List<String> names, String description, Map<String, OptionName> options) {
        names.forEach(name -> options.putIfAbsent(name, new OptionName(name, 0, 0, 0, 0, note(description))));
    }

    private OptionName option(Name name, int state) {
        Option<?> option = name.slot().option();
        boolean takesWords = name.takesValue() && !option.attached();
        return new OptionName(
                name.text,
                name.takesValue() ? value(name.slot()) : 0,
                takesWords ? Math.min(option.arity().min(), MANY) : 0,
                takesWords ? Math.min(option.arity().max(), MANY) : 0,
                state,
                note(option.description()));
    }

    private static @Nullable Scope defaultOf(Scope scope) {
        return scope.defaultChild == null || scope.defaultChild.command.hidden() ? null : scope.defaultChild;
    }

    /** The first paragraph, on one line. */
    private static String note(@Nullable String description) {
        String first = description == null ? "" : description.strip().split("\\R\\h*\\n", 2)[0];
        return Texts.visible(first.replaceAll("\\s+", " ").strip());
    }

    private int value(Slot slot) {
        return values.computeIfAbsent(new Value(slot.scope.command, slot.parameter()), key -> values.size() + 1);
    }

    private Place start(Scope scope) {
        return starts.computeIfAbsent(
                scope, key -> new Place(scope, Point.reach(List.of(Point.startOf(scope))), Mode.LINE));
    }

    private int after(Place place, List<Point> points) {
        Scope scope = place.scope();
        Mode mode = scope.command.optionsFirst() ? Mode.WORDS_ONLY : Mode.LINE;
        Place next = new Place(scope, Point.reach(points), mode);
        boolean fits = numbers.containsKey(next) || placeCounts.merge(scope, 1, Integer::sum) <= MOST_PLACES;
        return number(fits ? next : new Place(scope, Set.of(), mode));
    }

    /** The state after an unknown or hidden command, in which nothing is offered. */
    private int nowhere(Scope scope) {
        Scope leaf = scope.root();
        while (!leaf.children.isEmpty()) {
            leaf = leaf.children.get(0);
        }
        return number(new Place(leaf, Set.of(), Mode.HELP));
    }

    private int number(Place place) {
        return numbers.computeIfAbsent(place, key -> {
            places.add(place);
            return places.size();
        });
    }
}
