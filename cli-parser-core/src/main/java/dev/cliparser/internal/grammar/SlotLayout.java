package dev.cliparser.internal.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The slots of one kind of value container: a command's or a group's. */
public final class SlotLayout {
    public final List<Slot> members = new ArrayList<>();

    /** Null for a command's layout, which keeps every slot at the slot's own index. */
    private final @Nullable Map<Slot, Integer> places;

    public SlotLayout(boolean ofGroup) {
        this.places = ofGroup ? new HashMap<>() : null;
    }

    public void add(Slot slot) {
        if (places == null || places.putIfAbsent(slot, members.size()) == null) {
            members.add(slot);
        }
    }

    /** Returns the index of a slot of the same command in a container of this layout, or -1 if it has none. */
    public int placeOf(Slot slot) {
        if (places == null) {
            return slot.atTop ? slot.index : -1;
        }
        return places.getOrDefault(slot, -1);
    }

    public List<String> keys() {
        List<String> keys = new ArrayList<>();
        for (Slot slot : members) {
            if (placeOf(slot) >= 0) {
                keys.add(slot.key);
            }
        }
        return List.copyOf(keys);
    }
}
