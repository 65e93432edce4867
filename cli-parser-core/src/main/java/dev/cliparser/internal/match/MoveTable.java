package dev.cliparser.internal.match;

import dev.cliparser.internal.grammar.Automaton.Op;
import dev.cliparser.internal.grammar.Automaton.Step;
import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.state.Token;
import dev.cliparser.internal.text.Suggestions;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The best move for every step of the automaton at every token. It is worked out from the last token to the first,
 * each from the costs of the one after it, so the time is tokens times steps. Among equal costs the first move wins,
 * which lets earlier alternatives and longer repetitions win.
 */
final class MoveTable {
    /** Take the token or the run of options; at a fork, go on; at a loop, go round again. */
    static final int TAKE = 0;

    /** Go past the step without a token; at a fork or a loop, the other way. */
    static final int PASS = 1;

    /** Leave the token out, and stay at the step. */
    static final int SKIP = 2;

    /** Take a word that does not fit, as a mistaken try at this step. */
    static final int FORCE = 3;

    /** Typos are looked for only this far, since that is slow and only the first errors are shown. */
    private static final int TYPO_REACH = 1000;

    private final CompiledCommand scope;
    private final List<Step> steps;
    private final OptionSetMatcher fit;
    private final boolean lenient;

    /** By token, by step: two moves, the second for a round that has just begun. Equal rows are shared. */
    private final byte[][] moves;

    /** By step: what taking and passing cost at the current token, from there to the end and by itself. */
    private final long[] take;

    private final long[] pass;
    private final boolean[] forced;
    private final @Nullable Run[] runs;
    private long[] costs;

    /** Unless {@code lenient}, no word may be wrong, missing or too much. */
    MoveTable(
            CompiledCommand scope,
            List<Token> stream,
            OptionOccurrences floating,
            OptionSetMatcher fit,
            boolean lenient) {
        this.scope = scope;
        this.steps = scope.automaton().steps;
        this.fit = fit;
        this.lenient = lenient;
        this.moves = new byte[stream.size() + 1][];
        this.take = new long[steps.size()];
        this.pass = new long[steps.size()];
        this.forced = new boolean[steps.size()];
        this.runs = new Run[steps.size()];
        this.costs = new long[steps.size()];
        for (int at = 0; at < steps.size(); at++) {
            Step step = steps.get(at);
            if (step.op == Op.FLOATING || step.op == Op.PLACED) {
                pass[at] = fit.cost(step.node, step.op == Op.FLOATING ? floating : OptionOccurrences.NONE, true);
                runs[at] = step.op == Op.PLACED ? new Run(step) : null;
            }
        }
        plan(stream);
    }

    long cost() {
        return costs[0];
    }

    /** A round that has just begun may not loop again before it has read a token. */
    int move(int index, int step, boolean roundJustBegun) {
        return (moves[index][step] >> (roundJustBegun ? 2 : 0)) & 3;
    }

    private void plan(List<Token> stream) {
        Map<ByteBuffer, byte[]> rows = new HashMap<>();
        byte[] row = new byte[steps.size()];
        long[] begun = new long[steps.size()];
        long[] here = new long[steps.size()];
        for (int index = stream.size(); index >= 0; index--) {
            Token token = index < stream.size() ? stream.get(index) : null;
            priceSteps(token, index);
            long skip = token == null ? MatchCosts.IMPOSSIBLE : skipCost(token);
            Arrays.fill(row, (byte) 0);
            chooseMoves(token == null, skip, begun, null, row);
            chooseMoves(token == null, skip, here, begun, row);
            byte[] known = token != null && Arrays.equals(row, moves[index + 1])
                    ? moves[index + 1]
                    : rows.get(ByteBuffer.wrap(row));
            if (known == null) {
                known = row.clone();
                rows.put(ByteBuffer.wrap(known), known);
            }
            moves[index] = known;
            long[] spent = costs;
            costs = here;
            here = spent;
        }
    }

    /** Fills {@code here} from the last step to the first. With no {@code begun} costs, loops cannot go back. */
    private void chooseMoves(boolean atEnd, long skip, long[] here, long @Nullable [] begun, byte[] row) {
        for (int at = steps.size() - 1; at >= 0; at--) {
            Step step = steps.get(at);
            long first = switch (step.op) {
                case WORD, PLACED -> take[at];
                case LOOP -> begun == null ? MatchCosts.IMPOSSIBLE : begun[step.target];
                case FORK -> here[at + 1];
                case END -> atEnd ? 0 : MatchCosts.IMPOSSIBLE;
                default -> MatchCosts.IMPOSSIBLE;
            };
            long second = switch (step.op) {
                case FORK, JUMP -> here[step.target];
                case END -> MatchCosts.IMPOSSIBLE;
                default -> MatchCosts.plus(pass[at], here[at + 1]);
            };
            boolean waits = step.op == Op.WORD || step.op == Op.PLACED || step.op == Op.END;
            long third = waits ? MatchCosts.plus(skip, costs[at]) : MatchCosts.IMPOSSIBLE;
            here[at] = Math.min(first, Math.min(second, third));
            int move = here[at] == first ? (forced[at] ? FORCE : TAKE) : here[at] == second ? PASS : SKIP;
            row[at] = (byte) (row[at] | move << (begun == null ? 2 : 0));
        }
    }

    private void priceSteps(@Nullable Token token, int index) {
        for (int at = 0; at < steps.size(); at++) {
            Step step = steps.get(at);
            if (step.op == Op.PLACED) {
                take[at] = token == null
                        ? MatchCosts.IMPOSSIBLE
                        : Objects.requireNonNull(runs[at]).extend(token, costs[at + 1]);
            } else if (step.op == Op.WORD) {
                Slot slot = step.node.slot();
                boolean fits = token != null && fits(slot, token);
                long own = fits
                        ? (lenient && slot.isLiteral() ? MatchCosts.TAKEN_LITERAL : 0)
                        : forceCost(slot, token, index);
                forced[at] = !fits;
                take[at] = MatchCosts.plus(own, costs[at + 1]);
                pass[at] = passCost(slot, index);
            }
        }
    }

    private boolean fits(Slot slot, Token token) {
        if (!token.isWord() || token.slot != null) {
            return token.slot == slot;
        }
        return slot.isLiteral() ? scope.literal(token.text(0)) == slot : slot.allows(token.text(0));
    }

    private long forceCost(Slot slot, @Nullable Token token, int index) {
        if (!lenient || token == null || !token.isWord() || token.slot != null) {
            return MatchCosts.IMPOSSIBLE;
        }
        if (!slot.isLiteral()) {
            return MatchCosts.REFUSED_WORD;
        }
        return index < TYPO_REACH && Suggestions.isNear(token.text(0), slot.key)
                ? MatchCosts.MISTYPED_LITERAL
                : MatchCosts.WRONG_LITERAL;
    }

    private long passCost(Slot slot, int index) {
        if (fit.isSupplied(slot)) {
            return MatchCosts.SUPPLIED_WORD;
        }
        if (!lenient) {
            return MatchCosts.IMPOSSIBLE;
        }
        return slot.isLiteral()
                ? MatchCosts.MISSING_LITERAL + Math.min(index, 9) * MatchCosts.LATER
                : MatchCosts.MISSING_WORD;
    }

    private long skipCost(Token token) {
        if (!token.isWord()) {
            return 0;
        }
        if (token.doubtful || scope.catchAllFor(token.text(0)) != null) {
            return MatchCosts.CAUGHT_WORD;
        }
        return lenient ? MatchCosts.EXTRA_WORD : MatchCosts.IMPOSSIBLE;
    }

    /** The longest round that begins at the current token, kept up to date as that token moves left. */
    private final class Run {
        private record Entry(Slot option, long costAfter) {}

        private final OptionRun round;
        private final ArrayDeque<Entry> entries = new ArrayDeque<>();

        Run(Step step) {
            this.round = new OptionRun(step.node);
        }

        /** The cost of taking the round that begins at this token, and going on from its end. */
        long extend(Token token, long costAfter) {
            while (!entries.isEmpty() && !round.accepts(token)) {
                round.uses.removeLast(entries.removeLast().option);
            }
            if (!round.isOfPart(token)) {
                return MatchCosts.IMPOSSIBLE;
            }
            round.uses.addFirst(token);
            entries.addFirst(new Entry(token.slot(), costAfter));
            return MatchCosts.plus(fit.cost(round.part, round.uses, false), entries.getLast().costAfter);
        }
    }
}
