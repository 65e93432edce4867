package dev.cliparser.internal.match;

import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.grammar.SynopsisNode;
import dev.cliparser.internal.state.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Occurrences of options, grouped by option: all of a command's, or those of one repetition. */
final class OptionOccurrences {
    static final OptionOccurrences NONE = new OptionOccurrences(List.of());

    private final Map<Slot, ArrayDeque<Token>> byOption = new HashMap<>();

    /** How often each choice is among a list's values, for the options that {@link #gives} was asked about. */
    private final Map<Slot, Map<String, Integer>> tallies = new HashMap<>();

    OptionOccurrences(List<Token> tokens) {
        tokens.forEach(this::addLast);
    }

    void addLast(Token token) {
        byOption.computeIfAbsent(token.slot(), slot -> new ArrayDeque<>(1)).addLast(token);
        tally(token, 1);
    }

    void addFirst(Token token) {
        byOption.computeIfAbsent(token.slot(), slot -> new ArrayDeque<>(1)).addFirst(token);
        tally(token, 1);
    }

    void removeLast(Slot option) {
        byOption.computeIfPresent(option, (slot, tokens) -> {
            tally(tokens.removeLast(), -1);
            return tokens.isEmpty() ? null : tokens;
        });
    }

    Collection<Token> of(Slot option) {
        Collection<Token> tokens = byOption.get(option);
        return tokens == null ? List.of() : tokens;
    }

    /** Whether an option that occurs has a choice as its value, or among its values. It takes constant time. */
    boolean gives(Slot option, String choice) {
        if (!option.accumulates()) {
            return RequiredValues.include(
                    RequiredValues.of(
                            Objects.requireNonNull(byOption.get(option)).getLast()),
                    choice);
        }
        if (tallies.putIfAbsent(option, new HashMap<>()) == null) {
            of(option).forEach(token -> tally(token, 1));
        }
        return RequiredValues.include(
                Objects.requireNonNull(tallies.get(option)).keySet(), choice);
    }

    private void tally(Token token, int change) {
        Map<String, Integer> tally = tallies.get(token.slot());
        if (tally != null) {
            for (String choice : RequiredValues.of(token)) {
                tally.merge(choice, change, (count, more) -> count + more == 0 ? null : count + more);
            }
        }
    }

    Set<Slot> options() {
        return byOption.keySet();
    }

    int countIn(SynopsisNode node) {
        int count = 0;
        for (Slot option : node.options) {
            count += of(option).size();
        }
        return count;
    }

    /** Returns the occurrences of a node's options, in command-line order. */
    List<Token> in(SynopsisNode node) {
        List<Token> tokens = new ArrayList<>();
        for (Slot option : node.options) {
            tokens.addAll(of(option));
        }
        tokens.sort(Comparator.comparingInt(token -> token.order));
        return tokens;
    }
}
