package dev.cliparser.internal.match;

import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.grammar.SynopsisNode;
import dev.cliparser.internal.grammar.SynopsisNode.Kind;
import dev.cliparser.internal.state.Token;
import java.util.List;

/** Consecutive option tokens that one repetition of an options-only node can consume, in any order. */
final class OptionRun {
    final SynopsisNode part;
    final OptionOccurrences occurrences = new OptionOccurrences(List.of());
    int size;

    OptionRun(SynopsisNode part) {
        this.part = part;
    }

    /** Returns the longest run that begins at an index. */
    static OptionRun from(SynopsisNode part, List<Token> tokens, int start) {
        OptionRun run = new OptionRun(part);
        while (start + run.size < tokens.size() && run.accepts(tokens.get(start + run.size))) {
            run.occurrences.addLast(tokens.get(start + run.size++));
        }
        return run;
    }

    boolean isOfPart(Token token) {
        return !token.isWord() && part.options.contains(token.slot());
    }

    boolean accepts(Token token) {
        if (!isOfPart(token)) {
            return false;
        }
        if (occurrences.options().contains(token.slot())) {
            return mayRepeat(part, token.slot());
        }
        return !part.hasChoice
                || mostOnOnePath(part, token.slot()) > occurrences.options().size();
    }

    private static boolean mayRepeat(SynopsisNode node, Slot option) {
        if (node.kind == Kind.REPEAT || node.kind == Kind.OPTION) {
            return node.kind == Kind.REPEAT || node.staysInRepetition;
        }
        for (SynopsisNode child : node.children) {
            if (child.options.contains(option) && mayRepeat(child, option)) {
                return true;
            }
        }
        return false;
    }

    /** Returns how many of this run's options, plus {@code more}, can be on a single path through a node. */
    private int mostOnOnePath(SynopsisNode node, Slot more) {
        int most = 0;
        if (node.kind == Kind.REPEAT || node.kind == Kind.OPTION) {
            for (Slot option : node.options) {
                most += option == more || occurrences.options().contains(option) ? 1 : 0;
            }
            return most;
        }
        for (SynopsisNode child : node.children) {
            int inChild = mostOnOnePath(child, more);
            most = node.kind == Kind.CHOICE ? Math.max(most, inChild) : most + inChild;
        }
        return most;
    }
}
