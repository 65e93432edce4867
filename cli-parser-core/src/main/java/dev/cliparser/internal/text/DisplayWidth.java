package dev.cliparser.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How many columns of a terminal a text takes: two for CJK and emoji, none for combining marks. */
public final class DisplayWidth {
    private static final int JOINER = 0x200D;
    private static final int EMOJI_STYLE = 0xFE0F;

    /** The first and last code point of each range that Unicode's East Asian Width calls wide or fullwidth. */
    private static final int[] WIDE = {
        0x1100, 0x115F, 0x231A, 0x231B, 0x2329, 0x232A, 0x23E9, 0x23EC, 0x23F0, 0x23F0, 0x23F3, 0x23F3, 0x25FD, 0x25FE,
        0x2614, 0x2615, 0x2648, 0x2653, 0x267F, 0x267F, 0x2693, 0x2693, 0x26A1, 0x26A1, 0x26AA, 0x26AB, 0x26BD, 0x26BE,
        0x26C4, 0x26C5, 0x26CE, 0x26CE, 0x26D4, 0x26D4, 0x26EA, 0x26EA, 0x26F2, 0x26F3, 0x26F5, 0x26F5, 0x26FA, 0x26FA,
        0x26FD, 0x26FD, 0x2705, 0x2705, 0x270A, 0x270B, 0x2728, 0x2728, 0x274C, 0x274C, 0x274E, 0x274E, 0x2753, 0x2755,
        0x2757, 0x2757, 0x2795, 0x2797, 0x27B0, 0x27B0, 0x27BF, 0x27BF, 0x2B1B, 0x2B1C, 0x2B50, 0x2B50, 0x2B55, 0x2B55,
        0x2E80, 0x303E, 0x3041, 0x3247, 0x3250, 0x4DBF, 0x4E00, 0xA4C6, 0xA960, 0xA97C, 0xAC00, 0xD7A3, 0xF900, 0xFAD9,
        0xFE10, 0xFE19, 0xFE30, 0xFE6B, 0xFF01, 0xFF60, 0xFFE0, 0xFFE6, 0x16FE0, 0x1B2FB, 0x1F004, 0x1F004, 0x1F0CF,
        0x1F0CF, 0x1F18E, 0x1F18E, 0x1F191, 0x1F19A, 0x1F200, 0x1F320, 0x1F32D, 0x1F335, 0x1F337, 0x1F37C, 0x1F37E,
        0x1F393, 0x1F3A0, 0x1F3CA, 0x1F3CF, 0x1F3D3, 0x1F3E0, 0x1F3F0, 0x1F3F4, 0x1F3F4, 0x1F3F8, 0x1F43E, 0x1F440,
        0x1F440, 0x1F442, 0x1F4FC, 0x1F4FF, 0x1F53D, 0x1F54B, 0x1F54E, 0x1F550, 0x1F567, 0x1F57A, 0x1F57A, 0x1F595,
        0x1F596, 0x1F5A4, 0x1F5A4, 0x1F5FB, 0x1F64F, 0x1F680, 0x1F6C5, 0x1F6CC, 0x1F6CC, 0x1F6D0, 0x1F6D2, 0x1F6D5,
        0x1F6DF, 0x1F6EB, 0x1F6EC, 0x1F6F4, 0x1F6FC, 0x1F7E0, 0x1F7F0, 0x1F90C, 0x1F93A, 0x1F93C, 0x1F945, 0x1F947,
        0x1F9FF, 0x1FA70, 0x1FAFF, 0x20000, 0x3FFFD
    };

    /** Punctuation that must not begin a line, and brackets that must not end one. */
    private static final String CLOSING =
            ".,;:!?)]\u3001\u3002\u300D\u300F\u3011\u30FC\uFF01\uFF09\uFF0C\uFF1A\uFF1B\uFF1F";

    private static final String OPENING = "([\u300C\u300E\u3010\uFF08";

    private DisplayWidth() {}

    public static int of(String text) {
        int width = 0;
        int at = 0;
        while (at < text.length()) {
            int end = clusterEnd(text, at);
            width += clusterWidth(text, at, end);
            at = end;
        }
        return width;
    }

    /** Cuts a word where a line may end within it: beside wide characters, whose scripts do without blanks. */
    public static List<String> pieces(String word, int room) {
        // Korean has blanks between its words.
        if (!word.isEmpty() && isHangul(word.charAt(0)) && of(word) <= room) {
            return List.of(word);
        }
        List<String> pieces = new ArrayList<>();
        int from = 0;
        int at = 0;
        boolean afterWide = false;
        while (at < word.length()) {
            int end = clusterEnd(word, at);
            boolean wide = clusterWidth(word, at, end) == 2;
            if (at > 0
                    && (wide || afterWide)
                    && CLOSING.indexOf(word.charAt(at)) < 0
                    && OPENING.indexOf(word.charAt(at - 1)) < 0) {
                pieces.add(word.substring(from, at));
                from = at;
            }
            afterWide = wide;
            at = end;
        }
        pieces.add(word.substring(from));
        return pieces;
    }

    /** Returns the end of a grapheme: a character with its combining marks, a flag, or joined emoji. */
    private static int clusterEnd(String text, int start) {
        int first = text.codePointAt(start);
        int previous = first;
        int at = start + Character.charCount(first);
        while (at < text.length()) {
            int c = text.codePointAt(at);
            boolean flag = at == start + 2 && isRegionLetter(first) && isRegionLetter(c);
            boolean skinTone = c >= 0x1F3FB && c <= 0x1F3FF && first >= 0x2600;
            boolean joined = previous == JOINER && Character.getType(c) == Character.OTHER_SYMBOL;
            if (!flag && !skinTone && !joined && !takesNoRoom(c)) {
                break;
            }
            previous = c;
            at += Character.charCount(c);
        }
        return at;
    }

    private static int clusterWidth(String text, int start, int end) {
        int first = text.codePointAt(start);
        if (takesNoRoom(first)) {
            return 0;
        }
        int second = start + Character.charCount(first);
        boolean emoji = second < end && (text.charAt(second) == EMOJI_STYLE || isRegionLetter(first));
        return emoji || isWide(first) ? 2 : 1;
    }

    private static boolean isWide(int c) {
        int found = c < WIDE[0] ? -1 : Arrays.binarySearch(WIDE, c);
        return found >= 0 || (-found - 1) % 2 == 1;
    }

    private static boolean takesNoRoom(int c) {
        if (c < 0x300) {
            return false;
        }
        int type = Character.getType(c);
        boolean hangulTail = c >= 0x1160 && c <= 0x11FF;
        return hangulTail
                || type == Character.NON_SPACING_MARK
                || type == Character.ENCLOSING_MARK
                || type == Character.FORMAT;
    }

    private static boolean isRegionLetter(int c) {
        return c >= 0x1F1E6 && c <= 0x1F1FF;
    }

    private static boolean isHangul(char c) {
        return c >= 0xAC00 && c <= 0xD7A3;
    }
}
