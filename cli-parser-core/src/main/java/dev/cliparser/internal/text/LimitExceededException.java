package dev.cliparser.internal.text;

import dev.cliparser.UsageException;

/** Ends a parse at once, because the input is past a limit. The engine turns it into an error. */
public final class LimitExceededException extends RuntimeException {
    /** The most arguments on one command line. Cluster letters and split values count too. */
    public static final int MOST_ARGUMENTS = 1_000_000;

    private static final long serialVersionUID = 1;

    private final transient DeferredMessage reason;

    public LimitExceededException(DeferredMessage reason) {
        super(null, null, false, false);
        this.reason = reason;
    }

    /**
     * Wraps this in a public exception, for code that an application may also call outside a parse. {@link #behind}
     * unwraps it.
     */
    public RuntimeException asPublic() {
        RuntimeException visible = new UsageException(MessageFormatter.ENGLISH.word(reason));
        visible.initCause(this);
        return visible;
    }

    /** Returns the limit that an exception is or wraps. Any other exception is rethrown. */
    public static LimitExceededException behind(RuntimeException e) {
        if ((e instanceof UsageException ? e.getCause() : e) instanceof LimitExceededException limit) {
            return limit;
        }
        throw e;
    }

    public DeferredMessage reason() {
        return reason;
    }
}
