package dev.cliparser.internal.state;

import dev.cliparser.Problem.Kind;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.text.DeferredMessage;
import org.jspecify.annotations.Nullable;

/** An error or a warning as data, not yet worded. */
public final class Diagnostic {
    public static final int NOT_TYPED = -1;

    public final Kind kind;
    public final CommandFrame frame;
    public final int position;
    public final @Nullable Slot slot;
    public final DeferredMessage phrase;

    public Diagnostic(Kind kind, CommandFrame frame, int position, @Nullable Slot slot, DeferredMessage phrase) {
        this.kind = kind;
        this.frame = frame;
        this.position = position;
        this.slot = slot;
        this.phrase = phrase;
    }

    /** Whether a parameter is missing, repeated, misplaced or in conflict, as opposed to having a wrong value. */
    public boolean isAboutPresence() {
        return isAboutAbsence()
                || kind == Kind.MISSING_VALUE
                || kind == Kind.REPEATED
                || kind == Kind.MISPLACED
                || kind == Kind.CONFLICT;
    }

    /** Typed arguments in order; then values from elsewhere; then what is missing, as the usage line has it. */
    long rank() {
        if (position != NOT_TYPED) {
            return position;
        }
        if (!isAboutAbsence()) {
            return Integer.MAX_VALUE;
        }
        int part = kind == Kind.MISSING_COMMAND ? 2 : slot != null && slot.option != null && !slot.inPattern ? 0 : 1;
        return Integer.MAX_VALUE + 1L + 3L * frame.index + part;
    }

    private boolean isAboutAbsence() {
        return kind == Kind.MISSING_OPTION || kind == Kind.MISSING_ARGUMENT || kind == Kind.MISSING_COMMAND;
    }
}
