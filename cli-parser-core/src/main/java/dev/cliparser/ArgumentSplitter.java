package dev.cliparser;

import dev.cliparser.internal.scan.ArgumentTokenizer;
import dev.cliparser.internal.text.LimitExceededException;
import dev.cliparser.internal.text.MessageFormatter;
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
        ArgumentTokenizer splitter;
        try {
            splitter = new ArgumentTokenizer(text);
        } catch (LimitExceededException e) {
            throw new UsageException(MessageFormatter.ENGLISH.word(e.reason()));
        }
        if (splitter.unclosedQuoteLine() > 0) {
            throw new UsageException(MessageFormatter.english("file.unclosed-quote-at", splitter.unclosedQuoteLine()));
        }
        return List.copyOf(splitter.arguments());
    }
}
