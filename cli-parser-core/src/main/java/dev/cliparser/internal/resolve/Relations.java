package dev.cliparser.internal.resolve;

import dev.cliparser.Problem.Kind;
import dev.cliparser.Source;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.line.Cell;
import dev.cliparser.internal.line.Finding;
import dev.cliparser.internal.line.Frame;
import dev.cliparser.internal.line.Line;
import dev.cliparser.internal.line.ValueObject;
import dev.cliparser.internal.line.Wording;
import dev.cliparser.internal.text.Phrase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies {@code requires} and {@code conflicts}. */
final class Relations {
    private final Line line;
    private final List<ValueObject> objects = new ArrayList<>();
    private final List<Cell> cells = new ArrayList<>();

    /** For each command: the first set cell of each member of its groups. */
    private final Map<Frame, Map<Slot, Cell>> inGroups = new HashMap<>();

    Relations(Line line) {
        this.line = line;
    }

    void add(ValueObject object, Cell cell) {
        if (cell.isSet()) {
            objects.add(object);
            cells.add(cell);
        }
    }

    /** Strongest source first, so that a value which is dropped no longer conflicts with anything. */
    void settleConflicts() {
        Set<Set<Cell>> reported = new HashSet<>();
        for (Source source : Source.values()) {
            for (int i = 0; i < cells.size(); i++) {
                Cell cell = cells.get(i);
                for (Slot target : cell.slot.conflicts) {
                    Cell other = find(objects.get(i), target);
                    if (other == null
                            || (cell.source != source && other.source != source)
                            || !cell.isSet()
                            || !other.isSet()) {
                        continue;
                    }
                    if (cell.source != other.source) {
                        (cell.source == source ? other : cell).reset();
                    } else if (reported.add(Set.of(cell, other))) {
                        reportConflict(objects.get(i).frame, cell, other);
                    }
                }
            }
        }
    }

    private void reportConflict(Frame frame, Cell one, Cell other) {
        Cell later = positionOf(other) > positionOf(one) ? other : one;
        Phrase phrase =
                new Phrase("error.conflict", Wording.subject(later), Wording.subject(later == one ? other : one));
        // The handler of the option that declares the conflict is the one that an author expects to hear of it.
        line.error(Kind.CONFLICT, frame, positionOf(later), one.slot, phrase);
    }

    void checkRequirements() {
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            for (Slot target : cell.isSet() ? cell.slot.requires : List.<Slot>of()) {
                Cell other = find(objects.get(i), target);
                boolean met = other != null && other.source != null && !other.isFalse();
                boolean reported =
                        (other == null || other.source == null) && target.scope.needs(target.key) && target.atTop;
                if (!met && !reported) {
                    Phrase phrase = new Phrase("error.requires", Wording.subject(cell), Wording.name(target));
                    Kind kind = target.option != null ? Kind.MISSING_OPTION : Kind.MISSING_ARGUMENT;
                    line.missing(kind, objects.get(i).frame, List.of(target), Wording.withOtherSources(phrase, target));
                    if (target.atTop) {
                        line.excuse(target);
                    }
                }
            }
        }
    }

    /** The cell in the same object or one around it; for a member of some other group, one from any round. */
    private @Nullable Cell find(ValueObject object, Slot target) {
        Cell cell = object.find(target);
        Frame frame = object.frame.enclosing(target.scope);
        if (cell != null || frame == null) {
            return cell;
        }
        return inGroups.computeIfAbsent(frame, key -> gather(frame.values, new HashMap<>()))
                .get(target);
    }

    private static Map<Slot, Cell> gather(ValueObject object, Map<Slot, Cell> found) {
        for (int place = 0; place < object.shape.members.size(); place++) {
            Cell cell = object.touched(place);
            if (cell != null && cell.isSet()) {
                found.putIfAbsent(cell.slot, cell);
                cell.objects().forEach(round -> gather(round, found));
            }
        }
        return found;
    }

    private static int positionOf(Cell cell) {
        return cell.first == null ? Finding.NOT_TYPED : cell.first.position;
    }
}
