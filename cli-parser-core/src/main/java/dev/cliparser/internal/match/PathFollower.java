package dev.cliparser.internal.match;

import dev.cliparser.internal.grammar.Automaton.Op;
import dev.cliparser.internal.grammar.Automaton.Step;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Replays the moves of a {@link MoveTable} from the first token to the last, storing values and reporting errors. */
final class PathFollower {
    private final CommandFrame frame;
    private final MoveTable table;
    private final OptionSetMatcher optionMatcher;
    private final MatchCollector collector;
    private final MismatchReporter mismatches;

    /** The run of options that was consumed last; null once a positional argument has followed it. */
    private @Nullable OptionRun lastRun;

    PathFollower(ParseState state, CommandFrame frame, MoveTable table, OptionSetMatcher optionMatcher) {
        this.frame = frame;
        this.table = table;
        this.optionMatcher = optionMatcher;
        this.collector = new MatchCollector(state, frame);
        this.mismatches = new MismatchReporter(state, frame);
    }

    void run(OptionOccurrences floating, List<Token> options) {
        List<Token> stream = table.stream;
        List<Step> steps = table.steps;
        int index = 0;
        int at = 0;
        int repetitionBegunAt = -1;
        while (steps.get(at).op != Op.END || index < stream.size()) {
            Step step = steps.get(at);
            int move = table.move(index, at, repetitionBegunAt == index);
            if (move == MoveTable.SKIP) {
                skip(stream.get(index++));
                continue;
            }
            at++;
            switch (step.op) {
                case WORD -> index += word(step, move, stream, index);
                case DASHES -> index += move == MoveTable.TAKE ? 1 : 0;
                case PLACED -> index += placed(step, move, stream, index);
                case FLOATING -> optionMatcher.fill(step.node, floating, collector);
                case OPEN -> collector.open(step.node);
                case CLOSE -> collector.close();
                case LOOP -> {
                    repetitionBegunAt = move == MoveTable.TAKE ? index : repetitionBegunAt;
                    at = move == MoveTable.TAKE ? step.target : at;
                }
                default -> at = move == MoveTable.PASS ? step.target : at;
            }
        }
        mismatches.reportOptions(options, collector);
        collector.reportMissing();
    }

    /** Returns how many tokens the step has read. */
    private int word(Step step, int move, List<Token> stream, int index) {
        Slot slot = step.node.slot();
        if (move == MoveTable.PASS) {
            if (optionMatcher.isSupplied(slot)) {
                collector.supply(step.node);
            } else if (slot.isLiteral() && !collector.isGuessing()) {
                collector.miss(mismatches.expectedAfter(stream.subList(0, index), slot));
                collector.beginGuess();
            } else {
                collector.miss(List.of(slot));
            }
            return 0;
        }
        Token token = stream.get(index);
        if (move == MoveTable.FORCE && slot.isLiteral()) {
            token.doubtful |= collector.isGuessing();
            if (!mismatches.wrongLiteral(stream.subList(0, index), token, slot)) {
                collector.beginGuess();
            }
            token.broken = true;
            token.doubtful = true;
        }
        // A value that the parameter's match rejects is reported later, when it is converted.
        collector.take(slot, token);
        lastRun = null;
        return 1;
    }

    private int placed(Step step, int move, List<Token> stream, int index) {
        OptionRun run = move == MoveTable.TAKE ? OptionRun.from(step.node, stream, index) : new OptionRun(step.node);
        optionMatcher.fill(step.node, run.occurrences, collector);
        lastRun = run.size > 0 ? run : lastRun;
        return run.size;
    }

    private void skip(Token token) {
        if (!token.isWord()) {
            mismatches.noteSkipped(token, lastRun);
            return;
        }
        Slot catchAll =
                token.slot != null && token.slot.isCatchAll() ? token.slot : frame.scope.catchAllFor(token.text(0));
        if (catchAll != null) {
            frame.values.cell(catchAll).add(token);
        } else if (!token.doubtful && !collector.isGuessing()) {
            mismatches.unexpected(token);
        }
    }
}
