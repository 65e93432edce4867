package dev.cliparser.internal.match;

import dev.cliparser.internal.convert.InvalidValueException;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.grammar.SynopsisNode;
import dev.cliparser.internal.state.Token;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.LimitExceededException;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Compares an option's values with the choice that a path asks for, as in {@code --auth=basic}. */
final class RequiredValues {
    /** Stands for a value that is no choice. It fits every path, since it has an error of its own. */
    static final String INVALID = "\0";

    private RequiredValues() {}

    static Set<String> of(Token token) {
        return token.broken ? Set.of(INVALID) : of(token.slot(), token.effectiveTexts());
    }

    /** The choices that the texts stand for, each as it is declared. */
    static Set<String> of(Slot option, List<String> texts) {
        Set<String> choices = new HashSet<>();
        for (String text : texts) {
            for (String piece : option.reader().split(text, LimitExceededException.MOST_ARGUMENTS)) {
                try {
                    choices.add(option.reader().declared(piece));
                } catch (InvalidValueException e) {
                    choices.add(INVALID);
                }
            }
        }
        return choices;
    }

    static boolean include(Collection<String> values, String choice) {
        return values.contains(choice) || values.contains(INVALID);
    }

    /** The choices that a pattern asks of an option, on any path. */
    static Set<String> namedIn(SynopsisNode node, Slot option) {
        Set<String> choices = new LinkedHashSet<>();
        if (node.value != null && node.slot == option) {
            choices.add(node.value);
        }
        for (SynopsisNode child : node.children) {
            choices.addAll(namedIn(child, option));
        }
        return choices;
    }

    /** The option with the value that the node asks for, as messages show it. */
    static DeferredMessage quoted(SynopsisNode node) {
        return new DeferredMessage(
                "phrase.quoted", node.slot().isSecret() ? node.slot() : node.slot() + "=" + node.value);
    }
}
