package dev.cliparser.internal.match;

import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.grammar.SynopsisNode;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.FallbackValue;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.SlotValue;
import dev.cliparser.internal.state.Token;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Matches option occurrences to a synopsis node that has only options. Their order matters only inside a repeat, where
 * it separates the repetitions.
 */
final class OptionSetMatcher {
    private final ParseState state;
    private final CommandFrame frame;

    OptionSetMatcher(ParseState state, CommandFrame frame) {
        this.state = state;
        this.frame = frame;
    }

    /**
     * Whether an environment variable, a property or a prompt's answer stands in for a parameter that was not given.
     */
    boolean isSupplied(Slot slot) {
        FallbackValue supply = state.supply(frame, slot);
        return supply != null && !(slot.option != null && slot.isBoolean() && SlotValue.isFalse(supply.texts));
    }

    /**
     * Returns the cost of the cheapest path through a node. Unless {@code exact}, a repeat is assumed to match all its
     * occurrences, so that the time does not depend on their number.
     */
    long cost(SynopsisNode node, OptionOccurrences occurrences, boolean exact) {
        return switch (node.kind) {
            case OPTION ->
                node.value == null
                        ? optionCost(node, occurrences.of(node.slot()).size())
                        : valueCost(node, node.value, occurrences);
            case CHOICE -> {
                long least = MatchCosts.IMPOSSIBLE;
                for (SynopsisNode alternative : node.children) {
                    least = Math.min(least, cost(alternative, occurrences, exact));
                }
                yield least;
            }
            case OPTIONAL -> Math.min(0, cost(node.child(), occurrences, exact));
            case REPEAT -> repeatCost(node, occurrences, exact);
            default -> {
                long sum = 0;
                for (SynopsisNode child : node.children) {
                    sum += cost(child, occurrences, exact);
                }
                yield sum;
            }
        };
    }

    /** Follows the cheapest path through a node, and hands its tokens to the collector. */
    void fill(SynopsisNode node, OptionOccurrences occurrences, MatchCollector collector) {
        switch (node.kind) {
            case OPTION -> {
                if (node.value == null) {
                    fillOption(node, occurrences, collector);
                } else {
                    fillValue(node, node.value, occurrences, collector);
                }
            }
            case OPTIONAL -> {
                if (cost(node.child(), occurrences, true) <= 0) {
                    fill(node.child(), occurrences, collector);
                }
            }
            case REPEAT -> {
                fillRepetitions(node.child(), occurrences.in(node), collector);
                if (node.meansAtLeastOne) {
                    fillSupplied(node.child(), occurrences, collector);
                }
            }
            case SEQUENCE, DASHES -> node.children.forEach(child -> fill(child, occurrences, collector));
            default -> {
                collector.open(node);
                fill(cheapest(node, occurrences), occurrences, collector);
                collector.close();
            }
        }
    }

    private long optionCost(SynopsisNode node, int occurrences) {
        if (occurrences > 0) {
            return occurrences * MatchCosts.TAKEN_OPTION;
        }
        // Inside a repeat, a value from the environment costs 0. A negative cost would make the matcher add an empty
        // repetition.
        return !isSupplied(node.slot()) ? MatchCosts.MISSING_OPTION : node.inWordLoop ? 0 : MatchCosts.SUPPLIED_OPTION;
    }

    private long valueCost(SynopsisNode node, String value, OptionOccurrences occurrences) {
        Slot slot = node.slot();
        int count = occurrences.of(slot).size();
        if (count > 0) {
            return occurrences.gives(slot, value) ? optionCost(node, count) : MatchCosts.WRONG_VALUE;
        }
        boolean supplied = state.supply(frame, slot) != null;
        if (RequiredValues.include(untypedValues(slot), value)) {
            return supplied && !node.inWordLoop ? MatchCosts.SUPPLIED_OPTION : 0;
        }
        return supplied ? MatchCosts.WRONG_VALUE : MatchCosts.MISSING_OPTION;
    }

    /** The choices that an option has if it is not on the command line. */
    private Set<String> untypedValues(Slot slot) {
        FallbackValue supply = state.supply(frame, slot);
        if (supply != null && supply.failure != null) {
            return Set.of(RequiredValues.INVALID);
        }
        return RequiredValues.of(
                slot,
                supply != null ? supply.texts : Objects.requireNonNullElse(slot.option().defaultValue, List.of()));
    }

    private long repeatCost(SynopsisNode node, OptionOccurrences occurrences, boolean exact) {
        int count = occurrences.countIn(node);
        if (count == 0) {
            return cost(node.child(), OptionOccurrences.NONE, exact);
        }
        if (!exact) {
            return count * MatchCosts.TAKEN_OPTION;
        }
        List<Token> tokens = occurrences.in(node);
        long sum = 0;
        int start = 0;
        while (start < tokens.size()) {
            OptionRun run = OptionRun.from(node.child(), tokens, start);
            sum += cost(node.child(), run.occurrences, true);
            start += run.size;
        }
        return sum;
    }

    private SynopsisNode cheapest(SynopsisNode node, OptionOccurrences occurrences) {
        SynopsisNode best = node.child();
        long least = MatchCosts.IMPOSSIBLE;
        for (SynopsisNode alternative : node.children) {
            long cost = cost(alternative, occurrences, true);
            if (cost < least) {
                least = cost;
                best = alternative;
            }
        }
        return best;
    }

    private void fillOption(SynopsisNode node, OptionOccurrences occurrences, MatchCollector collector) {
        Slot slot = node.slot();
        if (!occurrences.of(slot).isEmpty()) {
            occurrences.of(slot).forEach(token -> collector.take(slot, token));
        } else if (isSupplied(slot)) {
            collector.supply(node);
        } else {
            collector.miss(List.of(slot));
        }
    }

    private void fillValue(SynopsisNode node, String value, OptionOccurrences occurrences, MatchCollector collector) {
        Slot slot = node.slot();
        Token last = null;
        for (Token token : occurrences.of(slot)) {
            collector.take(slot, token);
            last = token;
        }
        FallbackValue supply = last == null ? state.supply(frame, slot) : null;
        if (supply != null) {
            collector.supply(node);
        }
        Set<String> values = last != null ? RequiredValues.of(last) : untypedValues(slot);
        // After an invalid value the path is a guess, so nothing on it is called missing.
        state.incomplete |= values.contains(RequiredValues.INVALID);
        if (last != null ? occurrences.gives(slot, value) : RequiredValues.include(values, value)) {
            collector.meet(node);
        } else if (last == null && supply == null) {
            collector.missValue(node);
        } else {
            collector.wrongValue(node, last, supply, values);
        }
    }

    /** In {@code (--a | --b)...}, a variable's value counts beside the options that were given. */
    private void fillSupplied(SynopsisNode choice, OptionOccurrences occurrences, MatchCollector collector) {
        SynopsisNode filled = occurrences.countIn(choice) == 0 ? cheapest(choice, occurrences) : null;
        for (SynopsisNode alternative : choice.children) {
            if (!alternative.equals(filled)
                    && occurrences.countIn(alternative) == 0
                    && cost(alternative, occurrences, true) < 0) {
                fill(alternative, occurrences, collector);
            }
        }
    }

    private void fillRepetitions(SynopsisNode body, List<Token> tokens, MatchCollector collector) {
        int start = 0;
        do {
            OptionRun run = OptionRun.from(body, tokens, start);
            fill(body, run.occurrences, collector);
            start += run.size;
        } while (start < tokens.size());
    }
}
