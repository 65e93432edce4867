package dev.cliparser.internal.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The slots of one kind of object: a command's own, or a group's. */
public final class SlotLayout {
    public final List<Slot> members = new ArrayList<>();

    /** Null for a command's shape, which has every slot at its own index. */
    private final @Nullable Map<Slot, Integer> places;

    public SlotLayout(boolean ofGroup) {
        this.places = ofGroup ? new HashMap<>() : null;
    }

    public void add(Slot slot) {
        if (places == null || places.putIfAbsent(slot, members.size()) == null) {
            members.add(slot);
        }
    }

    /** Where an object of this shape keeps a slot of the same command; -1 if it has no value for it. */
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
