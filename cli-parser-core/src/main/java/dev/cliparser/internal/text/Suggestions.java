package dev.cliparser.internal.text;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Finds the name that a mistyped argument was probably meant to be. */
public final class Suggestions {
    private static final int LONGEST = 200;
    private static final int FAR = Integer.MAX_VALUE;

    private Suggestions() {}

    /** The nearest candidate, or null if none is near. Letter case and leading punctuation count for little. */
    public static @Nullable String of(String typed, Collection<String> candidates) {
        String best = null;
        int least = FAR;
        for (String candidate : candidates) {
            int distance = distance(typed, candidate);
            if (distance < least) {
                least = distance;
                best = candidate;
            }
        }
        return best;
    }

    public static boolean isNear(String typed, String name) {
        return distance(typed, name) != FAR;
    }

    /** Whether two names differ in no more than one letter or one swap, apart from letter case and punctuation. */
    public static boolean isOneSlip(String typed, String name) {
        String a = Texts.lettersOf(typed);
        String b = Texts.lettersOf(name);
        return Math.abs(a.length() - b.length()) <= 1 && a.length() <= LONGEST && edits(a, b) <= 1;
    }

    private static int distance(String typed, String name) {
        if (typed.length() > LONGEST || name.length() > LONGEST) {
            return FAR;
        }
        String a = Texts.fold(Texts.stem(typed));
        String b = Texts.fold(Texts.stem(name));
        if (a.isEmpty() || b.isEmpty()) {
            return FAR;
        }
        if (a.equals(b)) {
            return Texts.stem(typed).equals(Texts.stem(name)) ? 0 : 1;
        }
        int longer = Math.max(a.length(), b.length());
        int allowed = longer < 3 ? 0 : longer < 6 ? 1 : longer < 12 ? 2 : 3;
        int edits = Math.abs(a.length() - b.length()) > allowed ? FAR : edits(a, b);
        if (edits <= allowed) {
            return 2 * edits;
        }
        return a.length() >= 3 && b.startsWith(a) ? 2 * allowed + 1 + b.length() - a.length() : FAR;
    }

    /** Insertions, deletions, replacements, and swaps of neighbours. */
    private static int edits(String a, String b) {
        int[][] table = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    table[i][j] = i + j;
                    continue;
                }
                int replace = table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                table[i][j] = Math.min(replace, Math.min(table[i - 1][j], table[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    table[i][j] = Math.min(table[i][j], table[i - 2][j - 2] + 1);
                }
            }
        }
        return table[a.length()][b.length()];
    }
}
