package dev.cliparser.internal.match;

import dev.cliparser.internal.grammar.Automaton;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.SlotValue;
import dev.cliparser.internal.state.Token;
import java.util.ArrayList;
import java.util.List;

/** Gives each word of a command to an argument, and each option that its pattern names to an object. */
public final class SynopsisMatcher {
    private SynopsisMatcher() {}

    public static void match(ParseState line, CommandFrame frame) {
        if (isPlain(frame)) {
            dealOut(frame);
        } else {
            follow(line, frame);
        }
    }

    /** Whether only the number of words matters, and that is right: the common case, which needs no search. */
    private static boolean isPlain(CommandFrame frame) {
        int words = frame.tokens.size();
        return frame.scope.pattern == null
                && !frame.scope.hasChoosyArgument
                && words >= frame.scope.minWords
                && words <= frame.scope.maxWords;
    }

    private static void dealOut(CommandFrame frame) {
        int spare = frame.tokens.size() - frame.scope.minWords;
        int next = 0;
        for (int i = 0; i < frame.scope.arguments.size(); i++) {
            Slot slot = frame.scope.arguments.get(i);
            int least = slot.parameter().isRequired() ? 1 : 0;
            int extra = slot.accumulates() ? spare : Math.min(spare, 1 - least);
            spare -= extra;
            for (int end = next + least + extra; next < end; next++) {
                frame.values.cell(slot).add(frame.tokens.get(next));
            }
        }
    }

    private static void follow(ParseState line, CommandFrame frame) {
        Automaton automaton = frame.scope.automaton();
        List<Token> stream = new ArrayList<>();
        List<Token> options = new ArrayList<>();
        for (Token token : frame.tokens) {
            if (token.isWord() || automaton.placedOptions.contains(token.slot())) {
                stream.add(token);
            }
            if (!token.isWord()) {
                options.add(token);
            }
        }
        for (Slot inherited : frame.scope.inheritedInPattern) {
            SlotValue cell = frame.values.find(inherited);
            if (cell != null && cell.first != null) {
                // The value stays with the command that declares the option; this pattern only places it.
                options.add(new Token(cell.first.position, cell.first.spelling, inherited));
            }
        }
        OptionOccurrences floating = new OptionOccurrences(options);
        OptionSetMatcher fit = new OptionSetMatcher(line);
        MoveTable plan = new MoveTable(frame.scope, stream, floating, fit, false);
        if (MatchCosts.plus(plan.cost(), -options.size() * MatchCosts.TAKEN_OPTION) >= MatchCosts.ERROR / 2) {
            plan = new MoveTable(frame.scope, stream, floating, fit, true);
        }
        new PathFollower(line, frame, plan, fit).run(stream, floating, options);
    }
}
