package dev.cliparser.internal.text;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Small operations on text that do not depend on the locale. */
public final class Texts {
    /** What stands in the place of a secret. */
    public static final String MASK = "***";

    private static final int LONGEST_SHOWN = 200;

    private Texts() {}

    /** One letter case, with the length kept, so that an index into the result fits the original. */
    public static String fold(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = Character.toLowerCase(Character.toUpperCase(chars[i]));
        }
        return new String(chars);
    }

    /** A name without its leading punctuation. */
    public static String stem(String name) {
        int start = 0;
        while (start < name.length() && !Character.isLetterOrDigit(name.codePointAt(start))) {
            start += Character.charCount(name.codePointAt(start));
        }
        return name.substring(start);
    }

    /** Whether a name is one character, with or without one before it such as a dash. */
    public static boolean isOneLetter(String name) {
        int length = name.codePointCount(0, name.length());
        return length == 1 || (length == 2 && !Character.isLetterOrDigit(name.codePointAt(0)));
    }

    /** The first name that begins with {@code --}, or else the first of the longest. */
    public static String plainest(List<String> names) {
        String longest = "";
        for (String name : names) {
            if (name.startsWith("--")) {
                return name;
            }
            longest = name.length() > longest.length() ? name : longest;
        }
        return longest;
    }

    /** {@code DRY_RUN} as {@code dry-run}. */
    public static String shownName(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A user's text for a message: control characters are made visible, and a very long text loses its middle. */
    public static String shown(String text) {
        if (text.length() <= LONGEST_SHOWN || text.codePointCount(0, text.length()) <= LONGEST_SHOWN) {
            return visible(text);
        }
        int head = text.offsetByCodePoints(0, LONGEST_SHOWN / 2);
        int tail = text.offsetByCodePoints(text.length(), -LONGEST_SHOWN / 4);
        return visible(text.substring(0, head)) + "..." + visible(text.substring(tail));
    }

    /** A text on one line, with whatever a terminal would hide or obey written as an escape. */
    public static String visible(String text) {
        StringBuilder shown = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            switch (c) {
                case '\n' -> shown.append("\\n");
                case '\r' -> shown.append("\\r");
                case '\t' -> shown.append("\\t");
                default -> shown.append(isHidden(c) ? escape(c) : Character.toString(c));
            }
        }
        return shown.toString();
    }

    /** A text that keeps its lines and tabs, with every other control character written as an escape. */
    public static String harmless(String text) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean kept = !Character.isISOControl(c) || c == '\n' || c == '\t' || text.startsWith("\r\n", i);
            if (kept) {
                shown.append(c);
            } else {
                shown.append(visible(String.valueOf(c)));
            }
        }
        return shown.toString();
    }

    /** A character in the form of a Java or JSON escape. */
    public static String escape(int c) {
        String hex = Integer.toHexString(c);
        return "\\u" + "0".repeat(Math.max(0, 4 - hex.length())) + hex;
    }

    private static boolean isHidden(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL, Character.SURROGATE, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                true;
            // The joiners are part of emoji and of some scripts' spelling.
            case Character.FORMAT -> c != 0x200c && c != 0x200d;
            case Character.SPACE_SEPARATOR -> c == 0xa0 || c == 0x202f;
            default -> false;
        };
    }

    /** Returns the boolean that a string such as "yes" or "off" stands for, or null. */
    public static @Nullable Boolean truthOf(String text) {
        if (text.equals("true")) {
            return Boolean.TRUE;
        }
        return switch (text.length() > 5 ? "" : fold(text)) {
            case "true", "yes", "y", "on", "1" -> Boolean.TRUE;
            case "false", "no", "n", "off", "0" -> Boolean.FALSE;
            default -> null;
        };
    }

    /** A name's letters and digits, in one letter case. */
    public static String lettersOf(String name) {
        String folded = fold(name);
        StringBuilder letters = new StringBuilder();
        for (int at = 0; at < folded.length(); at = folded.offsetByCodePoints(at, 1)) {
            int c = folded.codePointAt(at);
            if (Character.isLetterOrDigit(c) || Character.getType(c) == Character.OTHER_NUMBER) {
                letters.appendCodePoint(c);
            }
        }
        return letters.toString();
    }

    /** {@code dry-run} as {@code DRY_RUN}. */
    public static String constantCase(String text) {
        char[] chars = text.toUpperCase(Locale.ROOT).toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = Character.isLetterOrDigit(chars[i]) ? chars[i] : '_';
        }
        return new String(chars);
    }
}
