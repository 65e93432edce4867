package dev.cliparser.internal.match;

import dev.cliparser.internal.grammar.Node;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.line.Cell;
import dev.cliparser.internal.line.Line;
import dev.cliparser.internal.line.Supply;
import dev.cliparser.internal.line.Token;
import java.util.List;

/** Fits uses of options to a part made only of options. Order matters only within a repeat, for its rounds. */
final class OptionFit {
    private final Line line;

    OptionFit(Line line) {
        this.line = line;
    }

    /** Whether a variable or a property can stand in for a typed parameter. */
    boolean isSupplied(Slot slot) {
        Supply supply = line.supply(slot);
        return supply != null && !(slot.option != null && slot.isBoolean() && Cell.isFalse(supply.texts));
    }

    /**
     * The cost of the cheapest path through a part. Unless {@code exact}, a repeat is taken to fit whatever it has, so
     * that the time does not depend on the number of uses.
     */
    long cost(Node node, Uses uses, boolean exact) {
        return switch (node.kind) {
            case OPTION -> optionCost(node, uses.of(node.slot()).size());
            case CHOICE -> {
                long least = Cost.IMPOSSIBLE;
                for (Node alternative : node.children) {
                    least = Math.min(least, cost(alternative, uses, exact));
                }
                yield least;
            }
            case OPTIONAL -> Math.min(0, cost(node.child(), uses, exact));
            case REPEAT -> repeatCost(node, uses, exact);
            default -> {
                long sum = 0;
                for (Node child : node.children) {
                    sum += cost(child, uses, exact);
                }
                yield sum;
            }
        };
    }

    /** Follows the cheapest path through a part. */
    void fill(Node node, Uses uses, Filling filling) {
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

    private long optionCost(Node node, int uses) {
        if (uses > 0) {
            return uses * Cost.TAKEN_OPTION;
        }
        // In a loop the reward would buy a round that has nothing else in it.
        return !isSupplied(node.slot()) ? Cost.MISSING_OPTION : node.inWordLoop ? 0 : Cost.SUPPLIED_OPTION;
    }

    private long repeatCost(Node node, Uses uses, boolean exact) {
        int count = uses.countIn(node);
        if (count == 0) {
            return cost(node.child(), Uses.NONE, exact);
        }
        if (!exact) {
            return count * Cost.TAKEN_OPTION;
        }
        List<Token> tokens = uses.in(node);
        long sum = 0;
        int start = 0;
        while (start < tokens.size()) {
            Round round = Round.from(node.child(), tokens, start);
            sum += cost(node.child(), round.uses, true);
            start += round.size;
        }
        return sum;
    }

    private Node cheapest(Node node, Uses uses) {
        Node best = node.child();
        long least = Cost.IMPOSSIBLE;
        for (Node alternative : node.children) {
            long cost = cost(alternative, uses, true);
            if (cost < least) {
                least = cost;
                best = alternative;
            }
        }
        return best;
    }

    private void fillOption(Node node, Uses uses, Filling filling) {
        Slot slot = node.slot();
        if (!uses.of(slot).isEmpty()) {
            uses.of(slot).forEach(token -> filling.take(slot, token));
        } else if (isSupplied(slot)) {
            filling.supply(node);
        } else {
            filling.miss(List.of(slot));
        }
    }

    private void fillRounds(Node body, List<Token> tokens, Filling filling) {
        int start = 0;
        do {
            Round round = Round.from(body, tokens, start);
            fill(body, round.uses, filling);
            start += round.size;
        } while (start < tokens.size());
    }
}
