package dev.cliparser.internal.state;

import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.grammar.SlotLayout;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values of one command, or of one repetition of a group. A slot's {@link SlotValue} is created on the first write.
 */
public final class ValueContainer {
    public final CommandFrame frame;
    public final SlotLayout shape;

    /** The container of the enclosing group, or else of the command, or else of the parent command. */
    public final @Nullable ValueContainer parent;

    private final @Nullable SlotValue[] cells;

    public ValueContainer(CommandFrame frame, SlotLayout shape, @Nullable ValueContainer parent) {
        this.frame = frame;
        this.shape = shape;
        this.parent = parent;
        this.cells = new SlotValue[shape.members.size()];
    }

    /** Returns the value at an index of the layout, or null if nothing has written to it. */
    public @Nullable SlotValue touched(int place) {
        return cells[place];
    }

    /** Returns a member's value for writing, and creates it if need be. */
    public SlotValue cell(Slot slot) {
        int place = shape.placeOf(slot);
        SlotValue cell = cells[place];
        if (cell == null) {
            cell = new SlotValue(slot);
            cells[place] = cell;
        }
        return cell;
    }

    /**
     * Finds a slot's value in this container or an enclosing one. It writes nothing, so threads can share a parse
     * result.
     */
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

    /** Finds the nearest value with a key. If {@code among} is not null, only those slots count. */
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
