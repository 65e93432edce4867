package dev.cliparser.internal.compile;

/** Splits a synopsis pattern into brackets, bars, ellipses and items. */
final class SynopsisLexer {
    static final String DOTS = "...";

    private static final char ELLIPSIS = '…';

    private final String pattern;
    private int end;

    /** The current token; empty at the end. */
    String token = "";

    int offset;

    SynopsisLexer(String pattern) {
        this.pattern = pattern;
        advance();
    }

    void advance() {
        offset = end;
        while (offset < pattern.length() && isBlank(pattern.charAt(offset))) {
            offset++;
        }
        end = offset;
        if (isDotsAt(offset)) {
            end += pattern.charAt(offset) == ELLIPSIS ? 1 : DOTS.length();
            token = DOTS;
            return;
        }
        if (offset < pattern.length() && isPunctuation(pattern.charAt(offset))) {
            end++;
        } else {
            skipItem();
        }
        token = pattern.substring(offset, end);
    }

    boolean isFollowedBy(char c) {
        int at = end;
        while (at < pattern.length() && isBlank(pattern.charAt(at))) {
            at++;
        }
        return at < pattern.length() && pattern.charAt(at) == c;
    }

    /** Within angle brackets, and in an option's {@code [=<value>]}, punctuation is part of the item. */
    private void skipItem() {
        char closing = 0;
        while (end < pattern.length()) {
            char c = pattern.charAt(end);
            if (closing != 0) {
                closing = c == closing ? 0 : closing;
            } else if (c == '<' || (end > offset && pattern.startsWith("[=", end))) {
                closing = c == '<' ? '>' : ']';
            } else if (isBlank(c) || isPunctuation(c) || isDotsAt(end)) {
                return;
            }
            end++;
        }
    }

    private boolean isDotsAt(int at) {
        return pattern.startsWith(DOTS, at) || (at < pattern.length() && pattern.charAt(at) == ELLIPSIS);
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private static boolean isPunctuation(char c) {
        return "()[]|".indexOf(c) >= 0;
    }
}
