package dev.cliparser.internal.line;

import dev.cliparser.internal.grammar.Scope;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One command that the line has entered. */
public final class Frame {
    public final Scope scope;
    public final @Nullable Frame parent;
    public final int index;
    public final ValueObject values;

    /** The words, and the uses of those options that the synopsis names: what the matcher has to place. */
    public final List<Token> tokens = new ArrayList<>(2);

    public int wordCount;

    /** Whether this is a default command that was not named. */
    public boolean implied;

    Frame(Scope scope, @Nullable Frame parent, int index) {
        this.scope = scope;
        this.parent = parent;
        this.index = index;
        this.values = new ValueObject(this, scope.shape, parent == null ? null : parent.values);
    }

    /** This frame or the one above it that runs the given command; null if there is none. */
    public @Nullable Frame enclosing(Scope wanted) {
        Frame frame = this;
        while (frame != null && frame.scope != wanted) {
            frame = frame.parent;
        }
        return frame;
    }
}
