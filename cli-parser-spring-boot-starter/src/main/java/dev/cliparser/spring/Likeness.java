package dev.cliparser.spring;

import java.util.Locale;

/** How near two names are. */
final class Likeness {
    private Likeness() {}

    /** From 0 to 1: the share of two names' letters that they have in common, in order. */
    static double of(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] common = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i < a.length(); i++) {
            for (int j = 0; j < b.length(); j++) {
                common[i + 1][j + 1] =
                        a.charAt(i) == b.charAt(j) ? common[i][j] + 1 : Math.max(common[i][j + 1], common[i + 1][j]);
            }
        }
        return 2.0 * common[a.length()][b.length()] / (a.length() + b.length());
    }
}
