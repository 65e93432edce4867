package dev.cliparser.internal.match;

import dev.cliparser.internal.grammar.Automaton;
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
 * The cheapest move for every pair of token and automaton step, by dynamic programming. Rows are filled from the last
 * token to the first, each from the costs of the next, so the time is tokens times steps. Among equal costs the first
 * move wins, which prefers earlier alternatives and more repetitions.
 */
final class MoveTable {
    /** Consume the token or the run of options. At a fork, continue; at a loop, repeat. */
    static final int TAKE = 0;

    /** Leave the step without consuming a token. At a fork, jump; at a loop, exit. */
    static final int PASS = 1;

    /** Drop the token, and stay at the step. */
    static final int SKIP = 2;

    /** Consume a positional argument that does not match this step, as an error. */
    static final int FORCE = 3;

    /** Typos are looked for only this far, since that is slow and only the first errors are shown. */
    private static final int TYPO_REACH = 1000;

    final List<Step> steps;
    final List<Token> stream;

    private final CompiledCommand scope;
    private final OptionSetMatcher optionMatcher;
    private final boolean lenient;

    /**
     * Indexed by token and step. Each byte packs two moves of two bits; the upper is for a repetition that has just
     * begun. Equal rows are shared.
     */
    private final byte[][] moves;

    /**
     * By step, at the current token: {@code take} is the cost to the end of the input, {@code pass} that of this step
     * alone.
     */
    private final long[] take;

    private final long[] pass;
    private final boolean[] forced;
    private final @Nullable Run[] runs;
    private long[] costs;

    /** Unless {@code lenient}, a wrong, missing or extra positional argument makes a path impossible. */
    MoveTable(
            CompiledCommand scope,
            Automaton automaton,
            List<Token> stream,
            OptionOccurrences floating,
            OptionSetMatcher optionMatcher,
            boolean lenient) {
        this.scope = scope;
        this.steps = automaton.steps;
        this.stream = stream;
        this.optionMatcher = optionMatcher;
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
                pass[at] =
                        optionMatcher.cost(step.node, step.op == Op.FLOATING ? floating : OptionOccurrences.NONE, true);
                runs[at] = step.op == Op.PLACED ? new Run(step) : null;
            }
        }
        fillRows();
    }

    /** Whether the cheapest path has no error, and takes all of so many options. */
    boolean fits(int options) {
        return MatchCosts.plus(costs[0], -options * MatchCosts.TAKEN_OPTION) < MatchCosts.ERROR / 2;
    }

    /** A repetition that has just begun may not loop again before it consumes a token. */
    int move(int index, int step, boolean repetitionJustBegun) {
        return (moves[index][step] >> (repetitionJustBegun ? 2 : 0)) & 3;
    }

    private void fillRows() {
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
                case WORD, PLACED, DASHES -> take[at];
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
            boolean waits = step.op == Op.WORD || step.op == Op.PLACED || step.op == Op.DASHES || step.op == Op.END;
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
            } else if (step.op == Op.DASHES) {
                take[at] = token != null && token.isDashes() ? costs[at + 1] : MatchCosts.IMPOSSIBLE;
            } else if (step.op == Op.WORD) {
                Slot slot = step.node.slot();
                boolean fits = token != null && !token.isDashes() && fits(slot, token);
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
        if (optionMatcher.isSupplied(slot)) {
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
        if (token.isDashes()) {
            return MatchCosts.IMPOSSIBLE;
        }
        if (token.doubtful || scope.catchAllFor(token.text(0)) != null) {
            return MatchCosts.CAUGHT_WORD;
        }
        return lenient ? MatchCosts.EXTRA_WORD : MatchCosts.IMPOSSIBLE;
    }

    /** The longest run of options that begins at the current token, updated as that token moves left. */
    private final class Run {
        private record Entry(Slot option, long costAfter) {}

        private final OptionRun run;
        private final ArrayDeque<Entry> entries = new ArrayDeque<>();

        Run(Step step) {
            this.run = new OptionRun(step.node);
        }

        /** Returns the cost of consuming the run that begins at this token, and of continuing from its end. */
        long extend(Token token, long costAfter) {
            while (!entries.isEmpty() && !run.accepts(token)) {
                run.occurrences.removeLast(entries.removeLast().option);
            }
            if (!run.isOfPart(token)) {
                return MatchCosts.IMPOSSIBLE;
            }
            run.occurrences.addFirst(token);
            entries.addFirst(new Entry(token.slot(), costAfter));
            return MatchCosts.plus(optionMatcher.cost(run.part, run.occurrences, false), entries.getLast().costAfter);
        }
    }
}
