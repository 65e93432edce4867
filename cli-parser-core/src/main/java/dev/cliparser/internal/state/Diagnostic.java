package dev.cliparser.internal.state;

import dev.cliparser.Problem.Kind;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.text.DeferredMessage;
import org.jspecify.annotations.Nullable;

/** An error or a warning as data. Its message is formatted only if it is shown. */
public final class Diagnostic {
    public static final int NO_POSITION = -1;

    public final Kind kind;
    public final CommandFrame frame;
    public final int position;
    public final @Nullable Slot slot;
    public final DeferredMessage message;

    public Diagnostic(Kind kind, CommandFrame frame, int position, @Nullable Slot slot, DeferredMessage message) {
        this.kind = kind;
        this.frame = frame;
        this.position = position;
        this.slot = slot;
        this.message = message;
    }

    /** Whether a parameter is missing, repeated, misplaced or in conflict, as opposed to having a wrong value. */
    public boolean isAboutPresence() {
        return isAboutAbsence()
                || kind == Kind.MISSING_VALUE
                || kind == Kind.REPEATED
                || kind == Kind.MISPLACED
                || kind == Kind.CONFLICT;
    }

    /**
     * The sort key: command-line arguments in order, then values from other sources, then missing items in usage-line
     * order.
     */
    long rank() {
        if (position != NO_POSITION) {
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
