package dev.cliparser;

import dev.cliparser.internal.scan.Splitter;
import dev.cliparser.internal.text.LimitExceeded;
import dev.cliparser.internal.text.Messages;
import java.util.List;

/**
 * Turns one string into arguments, by the rules of argument files.
 *
 * <pre>{@code
 * ArgumentSplitter.split("--name 'Ann Lee' # a comment")   // [--name, Ann Lee]
 * }</pre>
 */
public final class ArgumentSplitter {
    private ArgumentSplitter() {}

    /**
     * Blanks part arguments, {@code #} at the start of one begins a comment, and single or double quotes group. A
     * backslash is itself, except before a double quote inside double quotes. Nothing is expanded.
     *
     * @throws UsageException if a quote is never closed, or there are more than a million arguments
     */
    public static List<String> split(String text) {
        Splitter splitter;
        try {
            splitter = new Splitter(text);
        } catch (LimitExceeded e) {
            throw new UsageException(Messages.ENGLISH.word(e.reason()));
        }
        if (splitter.unclosedQuoteLine() > 0) {
            throw new UsageException(Messages.english("file.unclosed-quote-at", splitter.unclosedQuoteLine()));
        }
        return List.copyOf(splitter.arguments());
    }
}
