package dev.cliparser.completion;

import dev.cliparser.Command;
import java.util.List;

/**
 * A definition as a state machine over the words of a line, so simple that each shell can run it. States and values
 * are numbered from 1, and 0 is none. A line begins in state 1.
 */
record Table(Command root, List<State> states, List<Value> values) {
    /**
     * A place in a line.
     *
     * @param values what the next word may be a value of
     * @param next the state after a word that is no keyword
     * @param unlisted 1 if an option that is not listed may take the next word, as a hidden one does; else 0
     */
    record State(List<OptionName> options, List<Keyword> keywords, List<Integer> values, int next, int unlisted) {}

    /**
     * One spelling of an option.
     *
     * @param least how many of the next words it must take
     * @param most how many it may take
     * @param state where it leads, if it begins a default command
     */
    record OptionName(String text, int value, int least, int most, int state, String note) {}

    /** A command's name or a literal word, and the state after it. */
    record Keyword(String text, int state, String note) {}

    State state(int number) {
        return states.get(number - 1);
    }

    /** Whether a text can be offered: a control character would break the protocol's lines or drive the terminal. */
    static boolean isOfferable(String text) {
        return !text.isEmpty() && text.chars().noneMatch(Character::isISOControl);
    }
}
