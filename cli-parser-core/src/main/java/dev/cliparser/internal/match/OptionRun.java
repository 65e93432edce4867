package dev.cliparser.internal.match;

import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.grammar.SynopsisNode;
import dev.cliparser.internal.grammar.SynopsisNode.Kind;
import dev.cliparser.internal.state.Token;
import java.util.List;

/** A run of options that one pass through a part made only of options can take, in any order. */
final class OptionRun {
    final SynopsisNode part;
    final OptionOccurrences uses = new OptionOccurrences(List.of());
    int size;

    OptionRun(SynopsisNode part) {
        this.part = part;
    }

    /** The longest round that begins at an index. */
    static OptionRun from(SynopsisNode part, List<Token> tokens, int start) {
        OptionRun round = new OptionRun(part);
        while (start + round.size < tokens.size() && round.accepts(tokens.get(start + round.size))) {
            round.uses.addLast(tokens.get(start + round.size++));
        }
        return round;
    }

    boolean isOfPart(Token token) {
        return !token.isWord() && part.options.contains(token.slot());
    }

    boolean accepts(Token token) {
        if (!isOfPart(token)) {
            return false;
        }
        if (uses.options().contains(token.slot())) {
            return mayRepeat(part, token.slot());
        }
        return !part.hasChoice
                || mostOnOnePath(part, token.slot()) > uses.options().size();
    }

    private static boolean mayRepeat(SynopsisNode node, Slot option) {
        if (node.kind == Kind.REPEAT || node.kind == Kind.OPTION) {
            return node.kind == Kind.REPEAT || node.staysInRound;
        }
        for (SynopsisNode child : node.children) {
            if (child.options.contains(option) && mayRepeat(child, option)) {
                return true;
            }
        }
        return false;
    }

    /** How many of this round's options, with one more, a single path through a node can have. */
    private int mostOnOnePath(SynopsisNode node, Slot more) {
        int most = 0;
        if (node.kind == Kind.REPEAT || node.kind == Kind.OPTION) {
            for (Slot option : node.options) {
                most += option == more || uses.options().contains(option) ? 1 : 0;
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
