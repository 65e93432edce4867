package dev.cliparser.internal.report;

import dev.cliparser.internal.convert.InvalidValueException;
import dev.cliparser.internal.convert.ParameterConverter;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.model.TypeKind;
import dev.cliparser.internal.state.SlotValue;
import dev.cliparser.internal.state.ValueContainer;
import dev.cliparser.internal.text.Texts;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Values as reports show them: secrets are masked, and string-like types such as paths appear as they were given. */
public final class DisplayValues {
    private DisplayValues() {}

    public static List<SlotValue> cellsOf(ValueContainer object) {
        List<SlotValue> cells = new ArrayList<>();
        for (Slot slot : object.shape.members) {
            if (object.shape.placeOf(slot) >= 0) {
                cells.add(Objects.requireNonNull(object.find(slot)));
            }
        }
        return cells;
    }

    public static Map<String, @Nullable Object> of(ValueContainer object) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (SlotValue cell : cellsOf(object)) {
            values.put(cell.slot.key, of(cell));
        }
        return values;
    }

    static @Nullable Object of(SlotValue cell) {
        Slot slot = cell.slot;
        if (slot.isGroup()) {
            // A view, so that a million repetitions are not all held as maps at once.
            List<Object> repetitions = new AbstractList<>() {
                @Override
                public Object get(int index) {
                    return DisplayValues.of(cell.objects().get(index));
                }

                @Override
                public int size() {
                    return cell.objects().size();
                }
            };
            return slot.list ? repetitions : repetitions.isEmpty() ? null : repetitions.get(0);
        }
        if (cell.source == null || cell.refused || cell.value == null || slot.isLiteral()) {
            return cell.value;
        }
        if (cell.isSecret()) {
            return Texts.MASK;
        }
        try {
            return TypeKind.of(slot.parameter().type).isShownAsGiven() ? asTyped(cell) : cell.value;
        } catch (InvalidValueException unconverted) {
            // Only if a custom converter rejects a value that it has just accepted.
            return slot.absentValue();
        }
    }

    private static @Nullable Object asTyped(SlotValue cell) throws InvalidValueException {
        ParameterConverter reader = cell.slot.reader();
        List<String> list = new ArrayList<>();
        Map<String, String> map = new LinkedHashMap<>();
        for (String text : cell.texts()) {
            for (String piece : reader.split(text, Integer.MAX_VALUE)) {
                if (cell.slot.isMap()) {
                    map.put(reader.keyOf(piece), reader.declared(reader.valueOf(piece)));
                } else {
                    list.add(reader.declared(piece));
                }
            }
        }
        return cell.slot.isMap() ? map : cell.slot.list ? list : list.isEmpty() ? null : list.get(0);
    }
}
