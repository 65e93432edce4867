package dev.cliparser.internal.match;

import dev.cliparser.internal.grammar.Automaton.Op;
import dev.cliparser.internal.grammar.Automaton.Step;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a plan from the first token to the last. */
final class PathFollower {
    private final CommandFrame frame;
    private final MoveTable plan;
    private final OptionSetMatcher fit;
    private final MatchCollector filling;
    private final MismatchReporter misfits;

    /** The round of options that was taken last, while no word has followed it. */
    private @Nullable OptionRun lastRound;

    PathFollower(ParseState line, CommandFrame frame, MoveTable plan, OptionSetMatcher fit) {
        this.frame = frame;
        this.plan = plan;
        this.fit = fit;
        this.filling = new MatchCollector(line, frame);
        this.misfits = new MismatchReporter(line, frame);
    }

    void run(List<Token> stream, OptionOccurrences floating, List<Token> options) {
        List<Step> steps = frame.scope.automaton().steps;
        int index = 0;
        int at = 0;
        int roundBegunAt = -1;
        while (steps.get(at).op != Op.END || index < stream.size()) {
            Step step = steps.get(at);
            int move = plan.move(index, at, roundBegunAt == index);
            if (move == MoveTable.SKIP) {
                skip(stream.get(index++));
                continue;
            }
            at++;
            switch (step.op) {
                case WORD -> index += word(step, move, stream, index);
                case PLACED -> index += placed(step, move, stream, index);
                case FLOATING -> fit.fill(step.node, floating, filling);
                case OPEN -> filling.open(step.node);
                case CLOSE -> filling.close();
                case LOOP -> {
                    roundBegunAt = move == MoveTable.TAKE ? index : roundBegunAt;
                    at = move == MoveTable.TAKE ? step.target : at;
                }
                default -> at = move == MoveTable.PASS ? step.target : at;
            }
        }
        misfits.reportOptions(options, filling.taken());
        filling.reportMissing();
    }

    /** Returns how many tokens the step has read. */
    private int word(Step step, int move, List<Token> stream, int index) {
        Slot slot = step.node.slot();
        if (move == MoveTable.PASS) {
            if (fit.isSupplied(slot)) {
                filling.supply(step.node);
            } else if (slot.isLiteral() && !filling.isGuessing()) {
                filling.miss(misfits.expectedAfter(stream.subList(0, index), slot));
                filling.beginGuess();
            } else {
                filling.miss(List.of(slot));
            }
            return 0;
        }
        Token token = stream.get(index);
        if (move == MoveTable.FORCE && slot.isLiteral()) {
            token.doubtful |= filling.isGuessing();
            if (!misfits.wrongLiteral(stream.subList(0, index), token, slot)) {
                filling.beginGuess();
            }
            token.broken = true;
            token.doubtful = true;
        }
        // A word that an argument's match refuses is reported when it is converted.
        filling.take(slot, token);
        lastRound = null;
        return 1;
    }

    private int placed(Step step, int move, List<Token> stream, int index) {
        OptionRun round = move == MoveTable.TAKE ? OptionRun.from(step.node, stream, index) : new OptionRun(step.node);
        fit.fill(step.node, round.uses, filling);
        lastRound = round.size > 0 ? round : lastRound;
        return round.size;
    }

    private void skip(Token token) {
        if (!token.isWord()) {
            misfits.noteSkipped(token, lastRound);
            return;
        }
        Slot catchAll =
                token.slot != null && token.slot.isCatchAll() ? token.slot : frame.scope.catchAllFor(token.text(0));
        if (catchAll != null) {
            frame.values.cell(catchAll).add(token);
        } else if (!token.doubtful && !filling.isGuessing()) {
            misfits.unexpected(token);
        }
    }
}
