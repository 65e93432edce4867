package dev.cliparser.internal.convert;

/** Recognizes strings that are written as numbers. Only ASCII digits count, whatever the locale. */
public final class NumberSyntax {
    private NumberSyntax() {}

    /** Whether an argument is a negative number, and so is not an unknown option. */
    public static boolean isNegative(String text) {
        return text.startsWith("-") && (isNumber(text) || isInfinity(text));
    }

    static boolean isNumber(String text) {
        return isDecimal(text) || isWhole(text);
    }

    static boolean isWhole(String text) {
        int start = signLength(text, 0);
        int base = markedBase(text, start);
        if (base != 10) {
            return areDigits(text, start + 2, base);
        }
        int end = digitsEnd(text, start, 10);
        return end > start && (end == text.length() || (isExponent(text, end) && text.charAt(end + 1) != '-'));
    }

    static boolean isDecimal(String text) {
        int start = signLength(text, 0);
        int end = digitsEnd(text, start, 10);
        int digits = end - start;
        if (text.startsWith(".", end)) {
            int fraction = end + 1;
            end = digitsEnd(text, fraction, 10);
            digits += end - fraction;
        }
        return digits > 0 && (end == text.length() || isExponent(text, end));
    }

    static boolean isInfinity(String text) {
        String unsigned = text.substring(signLength(text, 0));
        return unsigned.equalsIgnoreCase("inf") || unsigned.equalsIgnoreCase("infinity");
    }

    static int signLength(String text, int at) {
        return text.startsWith("-", at) || text.startsWith("+", at) ? 1 : 0;
    }

    /** The base that {@code 0x}, {@code 0o} or {@code 0b} announces, or else 10. */
    static int markedBase(String text, int at) {
        if (at + 1 >= text.length() || text.charAt(at) != '0') {
            return 10;
        }
        return switch (text.charAt(at + 1)) {
            case 'x', 'X' -> 16;
            case 'o', 'O' -> 8;
            case 'b', 'B' -> 2;
            default -> 10;
        };
    }

    static boolean areDigits(String text, int from, int base) {
        return from < text.length() && digitsEnd(text, from, base) == text.length();
    }

    /** The end of a run of digits, in which an underscore may stand between two. */
    static int digitsEnd(String text, int from, int base) {
        int at = from;
        while (isDigit(text, at, base) || (at > from && text.startsWith("_", at) && isDigit(text, at + 1, base))) {
            at++;
        }
        return at;
    }

    private static boolean isDigit(String text, int at, int base) {
        return at < text.length() && text.charAt(at) < 128 && Character.digit(text.charAt(at), base) >= 0;
    }

    private static boolean isExponent(String text, int at) {
        char mark = text.charAt(at);
        return (mark == 'e' || mark == 'E') && areDigits(text, at + 1 + signLength(text, at + 1), 10);
    }
}
