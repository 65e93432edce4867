package dev.cliparser.internal.match;

import dev.cliparser.internal.grammar.Automaton;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.SlotValue;
import dev.cliparser.internal.state.Token;
import java.util.ArrayList;
import java.util.List;

/** Assigns a command's positional arguments, and the options that its synopsis refers to, to slots. */
public final class SynopsisMatcher {
    private SynopsisMatcher() {}

    public static void match(ParseState state, CommandFrame frame) {
        if (isPlain(frame)) {
            assignByPosition(frame);
        } else {
            follow(state, frame);
        }
    }

    /** Whether only the number of positional arguments matters, and it is valid. This common case needs no search. */
    private static boolean isPlain(CommandFrame frame) {
        int words = frame.tokens.size();
        return frame.scope.pattern == null
                && !frame.scope.hasContentMatchedArgument
                && words >= frame.scope.minWords
                && words <= frame.scope.maxWords;
    }

    private static void assignByPosition(CommandFrame frame) {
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

    private static void follow(ParseState state, CommandFrame frame) {
        List<Token> options = new ArrayList<>();
        for (Token token : frame.tokens) {
            if (!token.isWord()) {
                options.add(token);
            }
        }
        for (Slot inherited : frame.scope.inheritedInPattern) {
            SlotValue cell = frame.values.find(inherited);
            if (cell != null && cell.first != null) {
                // The value stays with the command that declares the option; this pattern only places it.
                Token copy = new Token(cell.first.position, cell.first.spelling, inherited);
                for (String text : cell.texts()) {
                    copy.addText(text);
                }
                options.add(copy);
            }
        }
        OptionOccurrences floating = new OptionOccurrences(options);
        OptionSetMatcher optionMatcher = new OptionSetMatcher(state, frame);
        Automaton withDashes = frame.dashesAt < 0 ? null : frame.scope.automatonWithDashes();
        MoveTable table = withDashes == null
                ? null
                : new MoveTable(
                        frame.scope,
                        withDashes,
                        streamOf(frame, withDashes, frame.dashesAt),
                        floating,
                        optionMatcher,
                        false);
        if (table == null || !table.fits(options.size())) {
            Automaton automaton = frame.scope.automaton();
            List<Token> stream = streamOf(frame, automaton, -1);
            table = new MoveTable(frame.scope, automaton, stream, floating, optionMatcher, false);
            if (!table.fits(options.size())) {
                table = new MoveTable(frame.scope, automaton, stream, floating, optionMatcher, true);
            }
        }
        new PathFollower(state, frame, table, optionMatcher).run(floating, options);
    }

    /** The tokens whose order matters, with one for {@code --} unless its position is negative. */
    private static List<Token> streamOf(CommandFrame frame, Automaton automaton, int dashesAt) {
        List<Token> stream = new ArrayList<>();
        int beforeDashes = 0;
        for (Token token : frame.tokens) {
            if (token.isWord() || automaton.placedOptions.contains(token.slot())) {
                stream.add(token);
                beforeDashes += token.position < dashesAt ? 1 : 0;
            }
        }
        if (dashesAt >= 0) {
            stream.add(beforeDashes, Token.dashes(dashesAt));
        }
        return stream;
    }
}
