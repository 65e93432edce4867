package dev.cliparser.internal.match;

import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.grammar.SynopsisNode;
import dev.cliparser.internal.state.FallbackValue;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.SlotValue;
import dev.cliparser.internal.state.Token;
import java.util.List;

/** Fits uses of options to a part made only of options. Order matters only within a repeat, for its rounds. */
final class OptionSetMatcher {
    private final ParseState line;

    OptionSetMatcher(ParseState line) {
        this.line = line;
    }

    /** Whether a variable or a property can stand in for a typed parameter. */
    boolean isSupplied(Slot slot) {
        FallbackValue supply = line.supply(slot);
        return supply != null && !(slot.option != null && slot.isBoolean() && SlotValue.isFalse(supply.texts));
    }

    /**
     * The cost of the cheapest path through a part. Unless {@code exact}, a repeat is taken to fit whatever it has, so
     * that the time does not depend on the number of uses.
     */
    long cost(SynopsisNode node, OptionOccurrences uses, boolean exact) {
        return switch (node.kind) {
            case OPTION -> optionCost(node, uses.of(node.slot()).size());
            case CHOICE -> {
                long least = MatchCosts.IMPOSSIBLE;
                for (SynopsisNode alternative : node.children) {
                    least = Math.min(least, cost(alternative, uses, exact));
                }
                yield least;
            }
            case OPTIONAL -> Math.min(0, cost(node.child(), uses, exact));
            case REPEAT -> repeatCost(node, uses, exact);
            default -> {
                long sum = 0;
                for (SynopsisNode child : node.children) {
                    sum += cost(child, uses, exact);
                }
                yield sum;
            }
        };
    }

    /** Follows the cheapest path through a part. */
    void fill(SynopsisNode node, OptionOccurrences uses, MatchCollector filling) {
        switch (node.kind) {
            case OPTION -> fillOption(node, uses, filling);
            case OPTIONAL -> {
                if (cost(node.child(), uses, true) <= 0) {
                    fill(node.child(), uses, filling);
                }
            }
            case REPEAT -> fillRounds(node.child(), uses.in(node), filling);
            case SEQUENCE -> node.children.forEach(child -> fill(child, uses, filling));
            default -> {
                filling.open(node);
                fill(cheapest(node, uses), uses, filling);
                filling.close();
            }
        }
    }

    private long optionCost(SynopsisNode node, int uses) {
        if (uses > 0) {
            return uses * MatchCosts.TAKEN_OPTION;
        }
        // In a loop the reward would buy a round that has nothing else in it.
        return !isSupplied(node.slot()) ? MatchCosts.MISSING_OPTION : node.inWordLoop ? 0 : MatchCosts.SUPPLIED_OPTION;
    }

    private long repeatCost(SynopsisNode node, OptionOccurrences uses, boolean exact) {
        int count = uses.countIn(node);
        if (count == 0) {
            return cost(node.child(), OptionOccurrences.NONE, exact);
        }
        if (!exact) {
            return count * MatchCosts.TAKEN_OPTION;
        }
        List<Token> tokens = uses.in(node);
        long sum = 0;
        int start = 0;
        while (start < tokens.size()) {
            OptionRun round = OptionRun.from(node.child(), tokens, start);
            sum += cost(node.child(), round.uses, true);
            start += round.size;
        }
        return sum;
    }

    private SynopsisNode cheapest(SynopsisNode node, OptionOccurrences uses) {
        SynopsisNode best = node.child();
        long least = MatchCosts.IMPOSSIBLE;
        for (SynopsisNode alternative : node.children) {
            long cost = cost(alternative, uses, true);
            if (cost < least) {
                least = cost;
                best = alternative;
            }
        }
        return best;
    }

    private void fillOption(SynopsisNode node, OptionOccurrences uses, MatchCollector filling) {
        Slot slot = node.slot();
        if (!uses.of(slot).isEmpty()) {
            uses.of(slot).forEach(token -> filling.take(slot, token));
        } else if (isSupplied(slot)) {
            filling.supply(node);
        } else {
            filling.miss(List.of(slot));
        }
    }

    private void fillRounds(SynopsisNode body, List<Token> tokens, MatchCollector filling) {
        int start = 0;
        do {
            OptionRun round = OptionRun.from(body, tokens, start);
            fill(body, round.uses, filling);
            start += round.size;
        } while (start < tokens.size());
    }
}
