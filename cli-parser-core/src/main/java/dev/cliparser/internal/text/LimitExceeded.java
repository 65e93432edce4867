package dev.cliparser.internal.text;

/** Ends a parse at once, because the input is past a limit. It never leaves the engine. */
public final class LimitExceeded extends RuntimeException {
    /** Arguments on one line, where cluster letters and split values count too. */
    public static final int MOST_ARGUMENTS = 1_000_000;

    private static final long serialVersionUID = 1;

    private final transient Phrase reason;

    public LimitExceeded(Phrase reason) {
        super(null, null, false, false);
        this.reason = reason;
    }

    public Phrase reason() {
        return reason;
    }
}
