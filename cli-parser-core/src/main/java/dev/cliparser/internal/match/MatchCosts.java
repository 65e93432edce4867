package dev.cliparser.internal.match;

/**
 * What a path pays for each way of not fitting; the cheapest path is the closest fit. What was typed is trusted more
 * than what was left out, and a literal word most of all.
 */
final class MatchCosts {
    static final long IMPOSSIBLE = Long.MAX_VALUE;

    // These only choose among good paths. A million of them stay below half an error.
    static final long SUPPLIED_OPTION = -1;
    static final long SUPPLIED_WORD = 1L << 8;
    static final long CAUGHT_WORD = 1L << 8;

    /** Of two lacking literals, the later one is the closer fit. */
    static final long LATER = -(1L << 28);

    static final long ERROR = 1L << 33;
    static final long MISSING_OPTION = ERROR;
    static final long MISSING_WORD = 2 * ERROR;
    static final long MISTYPED_LITERAL = 8 * ERROR;
    static final long EXTRA_WORD = 21 * ERROR;
    static final long REFUSED_WORD = 22 * ERROR;
    static final long MISSING_LITERAL = 25 * ERROR;
    static final long WRONG_LITERAL = 26 * ERROR;

    /** A reward, so that leaving a typed option off the path costs as much, wherever it was typed. */
    static final long TAKEN_OPTION = -20 * ERROR;

    /** A reward, only once no path is good: before that, earlier alternatives win however few literals they have. */
    static final long TAKEN_LITERAL = -100 * ERROR;

    private MatchCosts() {}

    static long plus(long a, long b) {
        return a == IMPOSSIBLE || b == IMPOSSIBLE ? IMPOSSIBLE : a + b;
    }
}
