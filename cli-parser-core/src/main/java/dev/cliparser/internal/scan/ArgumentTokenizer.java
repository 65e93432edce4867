package dev.cliparser.internal.scan;

import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.LimitExceededException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Splits a string, such as an argument file, into arguments, and remembers the line number of each. */
public final class ArgumentTokenizer {
    private static final char BYTE_ORDER_MARK = 0xfeff;
    private static final char NEXT_LINE = 0x85;
    private static final char LINE_SEPARATOR = 0x2028;
    private static final char PARAGRAPH_SEPARATOR = 0x2029;

    private final List<String> arguments = new ArrayList<>();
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

    private String argument(String text) {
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
        while (at < text.length()) {
            char c = step(text);
            if (c == quote) {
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
