package dev.cliparser.internal.convert;

import dev.cliparser.Arity;
import org.jspecify.annotations.Nullable;

/** Parses the ranges that {@code arity} and {@code length} take: {@code 2}, {@code 0..1} and {@code 1..*}. */
public final class RangeParser {
    private static final int MOST_PLAIN_DIGITS = 9;

    private RangeParser() {}

    /** Returns the range, or null. A bound is whatever {@link Integer#parseInt} accepts, as annotations allow. */
    public static @Nullable Arity parse(String text) {
        return parse(text, false);
    }

    /** Returns the range, or null. A bound must be a {@link #plainNumber}, as YAML schemas require. */
    public static @Nullable Arity parsePlain(String text) {
        return parse(text, true);
    }

    /** Returns the value of one to nine ASCII digits, or -1 for any other string. */
    public static int plainNumber(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9' || i == MOST_PLAIN_DIGITS) {
                return -1;
            }
        }
        return number(text);
    }

    private static @Nullable Arity parse(String text, boolean plain) {
        int dots = text.indexOf("..");
        String lower = dots < 0 ? text : text.substring(0, dots);
        String upper = dots < 0 ? text : text.substring(dots + 2);
        int min = bound(lower, plain);
        int max = upper.equals("*") ? Arity.MANY : bound(upper, plain);
        return min < 0 || max < min ? null : new Arity(min, max);
    }

    private static int bound(String text, boolean plain) {
        return plain ? plainNumber(text) : number(text);
    }

    private static int number(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            return -1;
        }
    }
}
