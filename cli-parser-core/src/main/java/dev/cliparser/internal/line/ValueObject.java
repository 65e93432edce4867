package dev.cliparser.internal.line;

import dev.cliparser.internal.grammar.Shape;
import dev.cliparser.internal.grammar.Slot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells of one command, or of one round of a group. A slot that nothing touched has no cell. */
public final class ValueObject {
    public final Frame frame;
    public final Shape shape;

    /** The enclosing group's object, or else the command's, or else that of the command above. */
    public final @Nullable ValueObject parent;

    private final @Nullable Cell[] cells;

    public ValueObject(Frame frame, Shape shape, @Nullable ValueObject parent) {
        this.frame = frame;
        this.shape = shape;
        this.parent = parent;
        this.cells = new Cell[shape.members.size()];
    }

    /** The cell of a member, if anything has touched it. */
    public @Nullable Cell touched(int place) {
        return cells[place];
    }

    /** The cell of a member, to write to. */
    public Cell cell(Slot slot) {
        int place = shape.placeOf(slot);
        Cell cell = cells[place];
        if (cell == null) {
            cell = new Cell(slot);
            cells[place] = cell;
        }
        return cell;
    }

    /** The cell of a slot in this object or one around it, to read. It stores nothing, so threads can share results. */
    public @Nullable Cell find(Slot slot) {
        for (ValueObject object = this; object != null; object = object.parent) {
            int place = object.frame.scope == slot.scope ? object.shape.placeOf(slot) : -1;
            if (place >= 0) {
                Cell cell = object.cells[place];
                return cell != null ? cell : new Cell(slot);
            }
        }
        return null;
    }

    /** The nearest cell with a key; if slots are given, only the cell of one of them. */
    public @Nullable Cell find(String key, @Nullable Collection<Slot> among) {
        for (Frame above = frame; above != null; above = above.parent) {
            Slot slot = above.scope.slot(key);
            Cell cell = slot != null && (among == null || among.contains(slot)) ? find(slot) : null;
            if (cell != null) {
                return cell;
            }
        }
        return null;
    }

    public List<String> keysInReach() {
        List<String> keys = new ArrayList<>();
        for (ValueObject object = this; object != null; object = object.parent) {
            keys.addAll(object.shape.keys());
        }
        return keys;
    }
}
