package dev.cliparser.internal.convert;

import dev.cliparser.internal.text.Phrase;
import org.jspecify.annotations.Nullable;

/** Why a text is not a value. */
public final class BadValue extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Phrase reason;
    private final transient @Nullable Phrase revealing;
    private final boolean pastLimit;

    private BadValue(Phrase reason, @Nullable Phrase revealing, boolean pastLimit) {
        super(null, null, false, false);
        this.reason = reason;
        this.revealing = revealing;
        this.pastLimit = pastLimit;
    }

    /** A reason that tells nothing of the text. */
    public BadValue(String key, Object... arguments) {
        this(new Phrase(key, arguments), null, false);
    }

    static BadValue pastLimit(String key) {
        return new BadValue(new Phrase(key), null, true);
    }

    /** The same, with a fuller reason that may tell something of the text and so is not for secrets. */
    BadValue orRevealing(Phrase fuller) {
        return new BadValue(reason, fuller, pastLimit);
    }

    public Phrase reason(boolean secret) {
        return secret || revealing == null ? reason : revealing;
    }

    public boolean isPastLimit() {
        return pastLimit;
    }
}
