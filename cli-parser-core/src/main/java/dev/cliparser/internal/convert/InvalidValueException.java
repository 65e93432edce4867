package dev.cliparser.internal.convert;

import dev.cliparser.internal.text.DeferredMessage;
import org.jspecify.annotations.Nullable;

/** Says why a string cannot be converted, or violates a constraint. */
public final class InvalidValueException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient DeferredMessage reason;
    private final transient @Nullable DeferredMessage revealing;
    private final boolean pastLimit;
    private boolean aboutRelativePath;

    private InvalidValueException(DeferredMessage reason, @Nullable DeferredMessage revealing, boolean pastLimit) {
        super(null, null, false, false);
        this.reason = reason;
        this.revealing = revealing;
        this.pastLimit = pastLimit;
    }

    /** The reason must not quote the value, which may be a secret. */
    public InvalidValueException(String key, Object... arguments) {
        this(new DeferredMessage(key, arguments), null, false);
    }

    static InvalidValueException pastLimit(String key) {
        return new InvalidValueException(new DeferredMessage(key), null, true);
    }

    /** Returns a copy with a second, fuller reason. That one may quote the value, so it is not shown for secrets. */
    InvalidValueException orRevealing(DeferredMessage fuller) {
        return new InvalidValueException(reason, fuller, pastLimit);
    }

    public DeferredMessage reason(boolean secret) {
        return secret || revealing == null ? reason : revealing;
    }

    public boolean isPastLimit() {
        return pastLimit;
    }

    /** Returns this, marked as the complaint about a file that was looked for in the current folder. */
    InvalidValueException aboutRelativePath() {
        aboutRelativePath = true;
        return this;
    }

    public boolean isAboutRelativePath() {
        return aboutRelativePath;
    }
}
