package dev.cliparser.internal.resolve;

import dev.cliparser.Problem.Kind;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.Diagnostic;
import dev.cliparser.internal.state.ErrorMessages;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.SlotValue;
import dev.cliparser.internal.state.ValueContainer;
import dev.cliparser.internal.text.DeferredMessage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies {@code requires} and {@code conflicts}. */
final class RelationValidator {
    private final ParseState state;
    private final List<ValueContainer> objects = new ArrayList<>();
    private final List<SlotValue> cells = new ArrayList<>();

    /** For each command: the first value that is set for each member of its groups. */
    private final Map<CommandFrame, Map<Slot, SlotValue>> inGroups = new HashMap<>();

    RelationValidator(ParseState state) {
        this.state = state;
    }

    void add(ValueContainer object, SlotValue cell) {
        if (cell.isSet()) {
            objects.add(object);
            cells.add(cell);
        }
    }

    /**
     * Of two conflicting values, drops the one from the weaker source; equal sources are an error. Stronger sources go
     * first, so that a dropped value no longer conflicts with anything.
     */
    void settleConflicts() {
        Set<Set<SlotValue>> reported = new HashSet<>();
        for (int strength = SlotValue.STRONGEST; strength > 0; strength--) {
            for (int i = 0; i < cells.size(); i++) {
                SlotValue cell = cells.get(i);
                for (Slot target : cell.slot.conflicts) {
                    SlotValue other = find(objects.get(i), target);
                    if (other == null
                            || !cell.isSet()
                            || !other.isSet()
                            || Math.max(cell.strength(), other.strength()) != strength) {
                        continue;
                    }
                    if (cell.strength() != other.strength()) {
                        SlotValue weaker = cell.strength() == strength ? other : cell;
                        if (weaker.supply != null && weaker.supply.pending != null && cell.source == other.source) {
                            // The property may yet turn out to rank above the setting.
                            weaker.supply.pending.need();
                        }
                        weaker.reset();
                    } else if (reported.add(Set.of(cell, other))) {
                        reportConflict(objects.get(i).frame, cell, other);
                    }
                }
            }
        }
    }

    private void reportConflict(CommandFrame frame, SlotValue one, SlotValue other) {
        SlotValue later = positionOf(other) > positionOf(one) ? other : one;
        DeferredMessage message = new DeferredMessage(
                "error.conflict", ErrorMessages.subject(later), ErrorMessages.subject(later == one ? other : one));
        // The error belongs to the option that declares the conflict, so that its onProblem handler is called.
        state.error(Kind.CONFLICT, frame, positionOf(later), one.slot, message);
    }

    void checkRequirements() {
        for (int i = 0; i < cells.size(); i++) {
            SlotValue cell = cells.get(i);
            for (Slot target : cell.isSet() ? cell.slot.requires : List.<Slot>of()) {
                SlotValue other = find(objects.get(i), target);
                boolean met = other != null && other.source != null && !other.isFalse();
                CommandFrame owner = objects.get(i).frame.enclosing(target.scope);
                boolean reported = (other == null || other.source == null)
                        && target.scope.needs(target.key)
                        && target.atTop
                        && (owner == null || !owner.needsNothing);
                if (!met && !reported) {
                    DeferredMessage message = new DeferredMessage(
                            "error.requires", ErrorMessages.subject(cell), ErrorMessages.name(target));
                    Kind kind = target.option != null ? Kind.MISSING_OPTION : Kind.MISSING_ARGUMENT;
                    state.missing(
                            kind,
                            objects.get(i).frame,
                            List.of(target),
                            ErrorMessages.withOtherSources(message, target));
                    if (target.atTop) {
                        state.excuse(target);
                    }
                }
            }
        }
    }

    /**
     * Finds the value in this container or an enclosing one; for a member of another group, in any of its repetitions.
     */
    private @Nullable SlotValue find(ValueContainer object, Slot target) {
        SlotValue cell = object.find(target);
        CommandFrame frame = object.frame.enclosing(target.scope);
        if (cell != null || frame == null) {
            return cell;
        }
        return inGroups.computeIfAbsent(frame, key -> gather(frame.values, new HashMap<>()))
                .get(target);
    }

    private static Map<Slot, SlotValue> gather(ValueContainer object, Map<Slot, SlotValue> found) {
        for (int place = 0; place < object.shape.members.size(); place++) {
            SlotValue cell = object.touched(place);
            if (cell != null && cell.isSet()) {
                found.putIfAbsent(cell.slot, cell);
                cell.objects().forEach(repetition -> gather(repetition, found));
            }
        }
        return found;
    }

    private static int positionOf(SlotValue cell) {
        return cell.first == null ? Diagnostic.NO_POSITION : cell.first.position;
    }
}
