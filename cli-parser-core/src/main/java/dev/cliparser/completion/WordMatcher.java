package dev.cliparser.completion;

import dev.cliparser.Syntax;
import dev.cliparser.completion.CompletionTable.Keyword;
import dev.cliparser.completion.CompletionTable.OptionEntry;
import dev.cliparser.completion.CompletionTable.State;
import dev.cliparser.completion.CompletionTable.Trait;
import dev.cliparser.internal.text.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the option or keyword that a word names in a state of a {@link CompletionTable}, by the parser's rules. */
final class WordMatcher {
    /** The last option in a word. {@code lead} is the text before an attached value, or empty if there is none. */
    record Matched(OptionEntry option, String lead) {}

    private final Syntax syntax;
    private final List<String> prefixes;
    private final List<String> separators;
    private final List<String> shortSeparators;
    private final int longest;

    WordMatcher(CompletionTable table) {
        this.syntax = table.root().syntax();
        this.prefixes = table.prefixes();
        this.separators = table.separators();
        this.shortSeparators = table.shortSeparators();
        this.longest = table.longestName();
    }

    /** Tries a whole name, a name with a value, an abbreviation and a cluster, in that order. */
    @Nullable
    Matched option(State state, String word) {
        OptionEntry option = named(state, word);
        if (option != null) {
            return new Matched(option, "");
        }
        if (isNumeric(state, word)) {
            return null;
        }
        String head = word;
        String lead = "";
        for (int end = 1; end < word.length() && end <= longest; end++) {
            String separator = separatorAt(word, end, word.substring(0, end));
            option = separator.isEmpty() ? null : named(state, word.substring(0, end));
            if (option != null) {
                return new Matched(option, word.substring(0, end) + separator);
            }
            if (lead.isEmpty() && !separator.isEmpty()) {
                head = word.substring(0, end);
                lead = head + separator;
            }
        }
        option = abbreviated(state, head);
        return option != null ? new Matched(option, lead) : cluster(state, word);
    }

    @Nullable
    Keyword keyword(State state, String word) {
        String key = keyOf(word);
        return state.keywords().stream()
                .filter(keyword -> keyword.key().equals(key))
                .findFirst()
                .orElse(null);
    }

    /** The state after the only command that begins with the word, on the nearest level that has any; or 0. */
    int abbreviatedCommand(State state, String word) {
        String key = keyOf(word);
        Keyword found = null;
        for (Keyword keyword : syntax.abbreviations() && !word.isEmpty() ? state.keywords() : List.<Keyword>of()) {
            if (keyword.isCommand() && keyword.key().startsWith(key)) {
                found = found == null ? keyword : found;
                if (keyword.level() == found.level() && keyword.state() != found.state()) {
                    return 0;
                }
            }
        }
        return found == null ? 0 : found.state();
    }

    /** Whether a word that is no option's name stands for the numeric option. */
    static boolean isNumeric(State state, String word) {
        return state.numeric() && word.matches("-[0-9]+");
    }

    /** Whether a word has a prefix and is no negative number. */
    boolean looksLikeOption(String word) {
        return prefixOf(word) != null && !word.matches("(?si)-([0-9.].*|inf|infinity)");
    }

    private @Nullable OptionEntry named(State state, String name) {
        String key = keyOf(name);
        return state.options().stream()
                .filter(option -> option.key().equals(key))
                .findFirst()
                .orElse(null);
    }

    private @Nullable OptionEntry abbreviated(State state, String start) {
        if (!syntax.abbreviations() || !start.startsWith("--") || start.length() == 2) {
            return null;
        }
        String key = keyOf(start);
        OptionEntry found = null;
        for (OptionEntry option : state.options()) {
            if (option.key().startsWith(key)) {
                if (found != null && found.meaning() != option.meaning()) {
                    return null;
                }
                found = option;
            }
        }
        return found;
    }

    private @Nullable Matched cluster(State state, String word) {
        String prefix = prefixOf(word);
        if (prefix == null || !syntax.clusters()) {
            return null;
        }
        for (int at = prefix.length(); ; at = word.offsetByCodePoints(at, 1)) {
            int end = word.offsetByCodePoints(at, 1);
            OptionEntry option = named(state, prefix + word.substring(at, end));
            if (option == null || end == word.length()) {
                return option == null ? null : new Matched(option, "");
            }
            String separator = separatorAt(word, end, option.text());
            if (option.value() != 0 || !separator.isEmpty()) {
                return separator.isEmpty() && option.is(Trait.NEEDS_SEPARATOR)
                        ? null
                        : new Matched(option, word.substring(0, end) + separator);
            }
        }
    }

    private String separatorAt(String word, int at, String name) {
        return (Texts.isOneLetter(name) ? shortSeparators : separators)
                .stream()
                        .filter(separator -> word.startsWith(separator, at))
                        .findFirst()
                        .orElse("");
    }

    private @Nullable String prefixOf(String word) {
        return prefixes.stream()
                .filter(prefix -> word.startsWith(prefix) && !word.equals(prefix))
                .findFirst()
                .orElse(null);
    }

    private String keyOf(String text) {
        return syntax.ignoreCase() ? Texts.fold(text) : text;
    }
}
