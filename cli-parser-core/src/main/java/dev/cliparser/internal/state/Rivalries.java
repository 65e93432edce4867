package dev.cliparser.internal.state;

import dev.cliparser.internal.grammar.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Applies {@code overrides}: of rival options on the command line, the last wins. */
public final class Rivalries {
    public final Set<Token> lost = new HashSet<>();

    private final List<CommandFrame> frames = new ArrayList<>();
    private final List<Token> tokens = new ArrayList<>();

    /** For each command entered: the options that have won in it, or in a command below it. */
    private final Map<CommandFrame, Set<Slot>> winners = new HashMap<>();

    void add(CommandFrame frame, Token token) {
        frames.add(frame);
        tokens.add(token);
    }

    /** Takes back the options that have lost, before anything has read them. A loser overrides nothing. */
    public void settle() {
        for (int i = tokens.size() - 1; i >= 0; i--) {
            Token token = tokens.get(i);
            if (isOverridden(frames.get(i), token.slot())) {
                lost.add(token);
                token.taken = false;
                if (!token.slot().inPattern) {
                    frames.get(i).values.cell(token.slot()).clear();
                }
            } else {
                for (CommandFrame frame = frames.get(i); frame != null; frame = frame.parent) {
                    winners.computeIfAbsent(frame, key -> new HashSet<>()).add(token.slot());
                }
            }
        }
        for (CommandFrame frame : new HashSet<>(frames)) {
            frame.tokens.removeAll(lost);
        }
    }

    boolean isOverridden(CommandFrame frame, Slot option) {
        for (Slot rival : option.rivals) {
            // Each link of a chain has its own values, so the two must meet in the upper of their commands.
            CommandFrame own = frame.enclosing(option.scope);
            CommandFrame above = own == null ? null : own.enclosing(rival.scope);
            if (winners.getOrDefault(above != null ? above : own, Set.of()).contains(rival)) {
                return true;
            }
        }
        return false;
    }
}
