package dev.cliparser.internal.state;

import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.grammar.SlotLayout;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells of one command, or of one round of a group. A slot that nothing touched has no cell. */
public final class ValueContainer {
    public final CommandFrame frame;
    public final SlotLayout shape;

    /** The enclosing group's object, or else the command's, or else that of the command above. */
    public final @Nullable ValueContainer parent;

    private final @Nullable SlotValue[] cells;

    public ValueContainer(CommandFrame frame, SlotLayout shape, @Nullable ValueContainer parent) {
        this.frame = frame;
        this.shape = shape;
        this.parent = parent;
        this.cells = new SlotValue[shape.members.size()];
    }

    /** The cell of a member, if anything has touched it. */
    public @Nullable SlotValue touched(int place) {
        return cells[place];
    }

    /** The cell of a member, to write to. */
    public SlotValue cell(Slot slot) {
        int place = shape.placeOf(slot);
        SlotValue cell = cells[place];
        if (cell == null) {
            cell = new SlotValue(slot);
            cells[place] = cell;
        }
        return cell;
    }

    /** The cell of a slot in this object or one around it, to read. It stores nothing, so threads can share results. */
    public @Nullable SlotValue find(Slot slot) {
        for (ValueContainer object = this; object != null; object = object.parent) {
            int place = object.frame.scope == slot.scope ? object.shape.placeOf(slot) : -1;
            if (place >= 0) {
                SlotValue cell = object.cells[place];
                return cell != null ? cell : new SlotValue(slot);
            }
        }
        return null;
    }

    /** The nearest cell with a key; if slots are given, only the cell of one of them. */
    public @Nullable SlotValue find(String key, @Nullable Collection<Slot> among) {
        for (CommandFrame above = frame; above != null; above = above.parent) {
            Slot slot = above.scope.slot(key);
            SlotValue cell = slot != null && (among == null || among.contains(slot)) ? find(slot) : null;
            if (cell != null) {
                return cell;
            }
        }
        return null;
    }

    public List<String> keysInReach() {
        List<String> keys = new ArrayList<>();
        for (ValueContainer object = this; object != null; object = object.parent) {
            keys.addAll(object.shape.keys());
        }
        return keys;
    }
}
