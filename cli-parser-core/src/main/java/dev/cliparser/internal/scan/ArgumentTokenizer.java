package dev.cliparser.internal.scan;

import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.LimitExceededException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Splits a string, such as an argument file, into arguments, and remembers the line number of each. */
public final class ArgumentTokenizer {
    private static final char BYTE_ORDER_MARK = 0xfeff;
    private static final char NEXT_LINE = 0x85;
    private static final char LINE_SEPARATOR = 0x2028;
    private static final char PARAGRAPH_SEPARATOR = 0x2029;

    private final List<String> arguments = new ArrayList<>();
    private static final String CURLY_QUOTES = "\u201c\u201d\u201e\u2018\u201a";

    private final Map<String, Integer> doubts = new LinkedHashMap<>();
    private int[] lines = new int[16];
    private int line = 1;
    private int at;
    private int unclosedQuoteLine;

    public ArgumentTokenizer(String text) {
        while (at < text.length() && unclosedQuoteLine == 0) {
            char c = text.charAt(at);
            if (isBlank(c)) {
                step(text);
            } else if (c == '#') {
                while (at < text.length() && !isLineEnd(text.charAt(at))) {
                    at++;
                }
            } else {
                add(line, argument(text));
            }
        }
    }

    public List<String> arguments() {
        return arguments;
    }

    public int lineOf(int index) {
        return lines[index];
    }

    /** The line of a quote that nothing closes, or 0. */
    public int unclosedQuoteLine() {
        return unclosedQuoteLine;
    }

    /** What was probably not meant as it was read: the key of each warning, and the first line that earns it. */
    Map<String, Integer> doubts() {
        return doubts;
    }

    private String argument(String text) {
        int start = at;
        String argument = read(text);
        // The text as written, since either is meant where it stands in quotes.
        String written = text.substring(start, at);
        int value = Math.min(written.indexOf('=') + 1, written.length() - 1);
        if (CURLY_QUOTES.indexOf(written.charAt(0)) >= 0
                || (CURLY_QUOTES.indexOf(written.charAt(value)) >= 0 && !isQuote(written.charAt(0)))) {
            doubts.putIfAbsent("file.curly-quote", line);
        }
        // A folder of Windows may end so too, but has a drive or another backslash before that.
        if (written.indexOf('\\') == written.length() - 1 && !written.endsWith(":\\") && endsLine(text)) {
            doubts.putIfAbsent("file.backslash", line);
        }
        return argument;
    }

    private boolean endsLine(String text) {
        int next = at;
        while (next < text.length() && (text.charAt(next) == ' ' || text.charAt(next) == '\t')) {
            next++;
        }
        return next < text.length() && isLineEnd(text.charAt(next));
    }

    private String read(String text) {
        int start = at;
        while (at < text.length() && !isBlank(text.charAt(at)) && !isQuote(text.charAt(at))) {
            at++;
        }
        if (at == text.length() || isBlank(text.charAt(at))) {
            return text.substring(start, at);
        }
        StringBuilder argument = new StringBuilder().append(text, start, at);
        while (at < text.length() && !isBlank(text.charAt(at))) {
            char c = step(text);
            if (isQuote(c)) {
                quoted(text, c, argument);
            } else {
                argument.append(c);
            }
        }
        return argument.toString();
    }

    private void quoted(String text, char quote, StringBuilder argument) {
        int openedAt = line;
        boolean inWord = quote == '\'' && at > 1 && Character.isLetterOrDigit(text.charAt(at - 2));
        while (at < text.length()) {
            char c = step(text);
            if (c == quote) {
                if (inWord && (line > openedAt || (at < text.length() && Character.isLetter(text.charAt(at))))) {
                    doubts.putIfAbsent("file.apostrophe", openedAt);
                }
                return;
            }
            argument.append(quote == '"' && c == '\\' && text.startsWith("\"", at) ? step(text) : c);
        }
        unclosedQuoteLine = openedAt;
    }

    private char step(String text) {
        char c = text.charAt(at++);
        if (isLineEnd(c) && !(c == '\r' && text.startsWith("\n", at))) {
            line++;
        }
        return c;
    }

    private void add(int lineNumber, String argument) {
        if (arguments.size() == LimitExceededException.MOST_ARGUMENTS) {
            throw new LimitExceededException(new DeferredMessage("limit.arguments"));
        }
        if (arguments.size() == lines.length) {
            lines = Arrays.copyOf(lines, 2 * lines.length);
        }
        lines[arguments.size()] = lineNumber;
        arguments.add(argument);
    }

    private static boolean isQuote(char c) {
        return c == '"' || c == '\'';
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r' || c == NEXT_LINE || c == LINE_SEPARATOR || c == PARAGRAPH_SEPARATOR;
    }

    /** A byte-order mark within a text is left over from files that were joined. */
    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\f' || c == BYTE_ORDER_MARK || isLineEnd(c);
    }
}
