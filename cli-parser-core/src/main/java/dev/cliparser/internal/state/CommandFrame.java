package dev.cliparser.internal.state;

import dev.cliparser.internal.grammar.CompiledCommand;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state of one command that the parse has entered. */
public final class CommandFrame {
    public final CompiledCommand scope;
    public final @Nullable CommandFrame parent;
    public final int index;
    public final ValueContainer values;

    /**
     * The input of the matcher: the positional arguments, and the occurrences of options that the synopsis refers to.
     */
    public final List<Token> tokens = new ArrayList<>(2);

    public int wordCount;

    /** Whether this is a default command that was not named. */
    public boolean implied;

    /** The position of the {@code --} that ended the options in this command or just before it; or -1. */
    public int dashesAt = -1;

    /** Whether the command line goes on from here only to terminal commands, so that nothing is required here. */
    public boolean needsNothing;

    CommandFrame(CompiledCommand scope, @Nullable CommandFrame parent, int index) {
        this.scope = scope;
        this.parent = parent;
        this.index = index;
        this.values = new ValueContainer(this, scope.shape, parent == null ? null : parent.values);
    }

    /** This frame or the one above it that runs the given command; null if there is none. */
    public @Nullable CommandFrame enclosing(CompiledCommand wanted) {
        CommandFrame frame = this;
        while (frame != null && frame.scope != wanted) {
            frame = frame.parent;
        }
        return frame;
    }
}
