package dev.cliparser.completion;

import dev.cliparser.Command;
import dev.cliparser.internal.text.Texts;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A definition as a state machine over shell words, simple enough for each shell to run. A word is one command-line
 * argument of any kind. States and values are numbered from 1, and 0 means none. A command line begins in state 1.
 */
record CompletionTable(Command root, List<State> states, List<ValueCandidates> values) {
    /**
     * A position in a command line.
     *
     * @param values what the next word may be a value of
     * @param next the state after a word that is no keyword; 0 if the default command reads it
     * @param fallback where the default command begins
     * @param greedy the state after a word that looks like an option, if a greedy argument takes it
     * @param unlisted 1 if an option that is not listed may take the next word, as a hidden one does; else 0
     * @param dashes the state after {@code --}, if the synopsis has that here; else 0
     * @param numeric whether a word such as {@code -5} is an option
     * @param ended whether options and commands have ended, as they do under {@code options-first}
     */
    record State(
            List<OptionEntry> options,
            List<Keyword> keywords,
            List<Integer> values,
            int next,
            int fallback,
            int greedy,
            int unlisted,
            int dashes,
            boolean numeric,
            boolean ended) {}

    /**
     * One name of an option.
     *
     * @param key the text as it is compared: in lower case under {@code ignore-case}
     * @param meaning a number that the names of one option share
     * @param least how many values it must take
     * @param most how many it may take
     * @param until the word that ends its values, or empty
     */
    record OptionEntry(
            String text,
            String key,
            int meaning,
            int value,
            int least,
            int most,
            String until,
            List<Trait> traits,
            String note) {
        boolean is(Trait trait) {
            return traits.contains(trait);
        }
    }

    enum Trait {
        /** Takes the values that it must have, whatever they look like. */
        GREEDY,
        /** Takes no value unless the first is in the same word. */
        ATTACHED,
        /** Rejects {@code -ofile}. */
        NEEDS_SEPARATOR,
        /** A declared name with another prefix, such as {@code /mode}. It is not offered for an empty word. */
        VARIANT,
        /** A variant that begins as a declared name does. Offering both would list the option twice. */
        UNOFFERED
    }

    /**
     * A command's name, {@code help} or a literal word, and the state after it.
     *
     * @param level for a command: 1 if it is a subcommand, and more for each step up to a parent that chains it
     */
    record Keyword(String text, String key, int level, int state, String note) {
        static final int LITERAL = 0;
        static final int HELP = -1;

        boolean isCommand() {
            return level > 0;
        }
    }

    State state(int number) {
        return states.get(number - 1);
    }

    /** The longest first, so that the first that fits is the one that the parser takes. */
    List<String> prefixes() {
        return longestFirst(root.syntax().prefixes());
    }

    List<String> separators() {
        return longestFirst(root.syntax().separators());
    }

    List<String> shortSeparators() {
        return longestFirst(root.syntax().shortSeparators());
    }

    /** The length of the longest option name. No separator is looked for beyond it. */
    int longestName() {
        return states.stream()
                .flatMap(state -> state.options().stream())
                .mapToInt(option -> option.text().length())
                .max()
                .orElse(0);
    }

    /** Whether a text can be offered: a control character would break the protocol's lines or drive the terminal. */
    static boolean isOfferable(String text) {
        return !text.isEmpty() && text.chars().noneMatch(Character::isISOControl);
    }

    /** The first paragraph of a description, on one line. */
    static String note(@Nullable String description) {
        String first = description == null ? "" : description.strip().split("\\R\\h*\\n", 2)[0];
        return Texts.visible(first.replaceAll("\\s+", " ").strip());
    }

    private static List<String> longestFirst(List<String> texts) {
        return texts.stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }
}
