package dev.cliparser.help;

import dev.cliparser.Command;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a list in help.
 *
 * @param term what the user writes: {@code -n, --name <name>}
 * @param lead what the term begins with, so that long names can be aligned
 * @param text the description, or null
 * @param tags the generated tags, each to be kept on one line: {@code [default: 1]}
 * @param choices a row for each described choice, which follow the tags
 * @param details the longer text, which comes last; or null
 * @param command the subcommand that this lists, for a link; or null
 */
record HelpRow(
        String term,
        Lead lead,
        @Nullable String text,
        List<String> tags,
        List<HelpRow> choices,
        @Nullable String details,
        @Nullable Command command) {
    HelpRow(String term, Lead lead, @Nullable String text, List<String> tags) {
        this(term, lead, text, tags, List.of(), null, null);
    }

    enum Lead {
        /** A one-letter name, followed by others. */
        SHORT_AND_LONG,
        /** An option's name of several letters. */
        LONG,
        OTHER
    }
}
