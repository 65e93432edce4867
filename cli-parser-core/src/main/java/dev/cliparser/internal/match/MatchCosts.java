package dev.cliparser.internal.match;

/**
 * The weights by which {@link MoveTable} picks a path through the synopsis: the cheapest wins. A "word" here is a
 * positional argument. In units of {@link #ERROR}, the weights must keep these inequalities:
 *
 * <ul> <li>{@code MISSING_OPTION (1) < MISSING_WORD (2) < -TAKEN_OPTION (20)}: an alternative that has a given option
 * wins, even if it lacks several other things. <li>{@code -TAKEN_OPTION (20) < EXTRA_WORD (21)}: if an option and a
 * word exclude each other, the option is blamed. <li>{@code EXTRA_WORD (21) < REFUSED_WORD (22) < EXTRA_WORD +
 * MISSING_WORD (23)}: a word that fails a {@code match} is unexpected if the argument is optional. If it is required,
 * the word is one invalid value, not two errors. <li>{@code MISTYPED_LITERAL (8) < EXTRA_WORD (21)} and {@code
 * MISTYPED_LITERAL + MISSING_WORD (10) < MISSING_LITERAL (25)}: a near miss of a literal is read as that literal.
 * <li>{@code MISSING_LITERAL (25) < WRONG_LITERAL (26) < MISSING_LITERAL + EXTRA_WORD (46)}: any other word in a
 * literal's place goes to a later argument if one is free. If none is, it is one error, not two. <li>{@code
 * -TAKEN_LITERAL (100) > 3 * WRONG_LITERAL (78)}: a literal that was given selects its alternative against any three
 * other errors. </ul>
 */
final class MatchCosts {
    static final long IMPOSSIBLE = Long.MAX_VALUE;

    // Tie-breakers among paths without errors. A million of them (the argument limit) stay below ERROR / 2, which is
    // how MoveTable tells such a path from one with an error.
    static final long SUPPLIED_OPTION = -1;
    static final long SUPPLIED_WORD = 1L << 8;
    static final long CAUGHT_WORD = 1L << 8;

    /**
     * Per token before a missing literal, up to nine: the path that got further wins a tie. Nine are below ERROR / 2.
     */
    static final long LATER = -(1L << 28);

    static final long ERROR = 1L << 33;
    static final long MISSING_OPTION = ERROR;
    static final long MISSING_WORD = 2 * ERROR;
    static final long MISTYPED_LITERAL = 8 * ERROR;
    static final long EXTRA_WORD = 21 * ERROR;
    static final long REFUSED_WORD = 22 * ERROR;
    static final long MISSING_LITERAL = 25 * ERROR;
    static final long WRONG_LITERAL = 26 * ERROR;

    /** For {@code --auth=basic} where the value is another. It outweighs one given option, so the value decides. */
    static final long WRONG_VALUE = 22 * ERROR;

    /** Negative, so that a path without a given option costs that much more, wherever the option stands. */
    static final long TAKEN_OPTION = -20 * ERROR;

    /** Only in the lenient pass. In the strict one, the earlier alternative wins however few literals it has. */
    static final long TAKEN_LITERAL = -100 * ERROR;

    private MatchCosts() {}

    static long plus(long a, long b) {
        return a == IMPOSSIBLE || b == IMPOSSIBLE ? IMPOSSIBLE : a + b;
    }
}
