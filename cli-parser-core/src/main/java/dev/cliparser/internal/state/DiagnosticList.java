package dev.cliparser.internal.state;

import dev.cliparser.internal.text.DeferredMessage;
import java.util.ArrayList;
import java.util.List;

/** Keeps the first twenty diagnostics in order and only counts the rest, so that memory stays bounded. */
public final class DiagnosticList {
    private static final int MOST_SHOWN = 20;

    private List<Diagnostic> first = List.of();
    private int count;

    public void add(Diagnostic diagnostic) {
        if (count++ == 0) {
            first = new ArrayList<>();
        }
        int at = first.size();
        while (at > 0 && first.get(at - 1).rank() > diagnostic.rank()) {
            at--;
        }
        first.add(at, diagnostic);
        if (first.size() > MOST_SHOWN) {
            first.remove(MOST_SHOWN);
        }
    }

    /** Whether a diagnostic at this position could be shown, and so is worth the search for a suggestion. */
    public boolean hasRoomAt(int position) {
        return first.size() < MOST_SHOWN || first.get(MOST_SHOWN - 1).rank() > position;
    }

    void reword(Diagnostic old, DeferredMessage message) {
        first.set(first.indexOf(old), new Diagnostic(old.kind, old.frame, old.position, old.slot, message));
    }

    public List<Diagnostic> first() {
        return first;
    }

    public int count() {
        return count;
    }
}
