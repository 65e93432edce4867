package dev.cliparser.internal.convert;

import dev.cliparser.internal.text.DeferredMessage;
import org.jspecify.annotations.Nullable;

/** Why a text is not a value. */
public final class InvalidValueException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient DeferredMessage reason;
    private final transient @Nullable DeferredMessage revealing;
    private final boolean pastLimit;

    private InvalidValueException(DeferredMessage reason, @Nullable DeferredMessage revealing, boolean pastLimit) {
        super(null, null, false, false);
        this.reason = reason;
        this.revealing = revealing;
        this.pastLimit = pastLimit;
    }

    /** A reason that tells nothing of the text. */
    public InvalidValueException(String key, Object... arguments) {
        this(new DeferredMessage(key, arguments), null, false);
    }

    static InvalidValueException pastLimit(String key) {
        return new InvalidValueException(new DeferredMessage(key), null, true);
    }

    /** The same, with a fuller reason that may tell something of the text and so is not for secrets. */
    InvalidValueException orRevealing(DeferredMessage fuller) {
        return new InvalidValueException(reason, fuller, pastLimit);
    }

    public DeferredMessage reason(boolean secret) {
        return secret || revealing == null ? reason : revealing;
    }

    public boolean isPastLimit() {
        return pastLimit;
    }
}
