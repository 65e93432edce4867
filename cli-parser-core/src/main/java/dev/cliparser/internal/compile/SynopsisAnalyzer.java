package dev.cliparser.internal.compile;

import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.grammar.SynopsisNode;
import dev.cliparser.internal.grammar.SynopsisNode.Kind;
import dev.cliparser.internal.text.DeferredMessage;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Derives from a synopsis which container holds each value, what can repeat, and what is always present. */
final class SynopsisAnalyzer {
    /** The context of a node. The "InObject" flags look no further out than the nearest enclosing group. */
    private record Place(
            @Nullable Slot group,
            boolean repeated,
            boolean repeatedInObject,
            boolean inWordLoop,
            boolean optionalInObject) {}

    private final CompiledCommand scope;
    private final DefinitionErrors errors;
    private final Set<Slot> atTop = new HashSet<>();
    private final Set<Slot> sometimesAbsent = new HashSet<>();

    /** The options of {@code (--a | --b)...} that need not be {@code multiple}. */
    private final Set<SynopsisNode> givenOnce = new HashSet<>();

    SynopsisAnalyzer(CompiledCommand scope, DefinitionErrors errors) {
        this.scope = scope;
        this.errors = errors;
    }

    void run(SynopsisNode pattern) {
        findOptionsTwice(pattern);
        surveyObject(pattern, new Place(null, false, false, false, false));
        for (Slot slot : scope.shape.members) {
            slot.atTop = !slot.inPattern || atTop.contains(slot);
            slot.onEveryPath = slot.inPattern && !sometimesAbsent.contains(slot);
        }
        scope.minWords = (int) words(pattern, false);
        scope.maxWords = (int) words(pattern, true);
    }

    private void surveyObject(SynopsisNode body, Place place) {
        Set<Slot> always = alwaysThere(body);
        for (Slot slot : survey(body, place).keySet()) {
            if (!always.contains(slot)) {
                sometimesAbsent.add(slot);
            }
        }
    }

    /** Returns the slots that a node can fill in its own container, each with a node that refers to it. */
    private Map<Slot, SynopsisNode> survey(SynopsisNode node, Place place) {
        node.inWordLoop = place.inWordLoop;
        Map<Slot, SynopsisNode> found = new HashMap<>();
        if (node.slot != null) {
            enter(node, node.slot, place);
            found.put(node.slot, node);
            if (node.kind == Kind.GROUP) {
                surveyObject(node.child(), new Place(node.slot, place.repeated, false, place.inWordLoop, false));
            }
            return found;
        }
        boolean repeat = node.kind == Kind.REPEAT;
        if (repeat && !place.repeatedInObject && node.child().kind == Kind.CHOICE) {
            for (SynopsisNode alternative : node.child().children) {
                node.meansAtLeastOne |= !alternative.hasWords && addGivenOnce(alternative);
            }
        }
        Place inner = new Place(
                place.group,
                place.repeated || repeat,
                place.repeatedInObject || repeat,
                place.inWordLoop || (repeat && node.hasWords),
                place.optionalInObject || node.kind == Kind.OPTIONAL);
        for (SynopsisNode child : node.children) {
            survey(child, inner).forEach((slot, at) -> {
                if (found.put(slot, at) != null && node.kind == Kind.SEQUENCE && slot.option == null) {
                    matchesAgain(at);
                }
            });
        }
        return found;
    }

    private boolean addGivenOnce(SynopsisNode node) {
        boolean added = node.kind == Kind.OPTION && !node.slot().accumulates() && givenOnce.add(node);
        for (SynopsisNode child :
                node.kind == Kind.REPEAT || node.kind == Kind.GROUP ? List.<SynopsisNode>of() : node.children) {
            added |= addGivenOnce(child);
        }
        return added;
    }

    private void enter(SynopsisNode node, Slot slot, Place place) {
        node.staysInRepetition = !place.repeated || (slot.accumulates() && !place.repeatedInObject);
        node.droppedIfEmpty = place.repeatedInObject || place.optionalInObject;
        if (slot.scope != scope) {
            if (place.group != null || place.repeated || scope.command.ordered) {
                errors.add(node.path, node.offset, new DeferredMessage("pattern.inherited", slot));
            } else if (!scope.inheritedInPattern.contains(slot)) {
                scope.inheritedInPattern.add(slot);
            }
            return;
        }
        slot.inPattern = true;
        if (place.group == null) {
            atTop.add(slot);
        } else {
            place.group.shape().add(slot);
        }
        slot.inRepeatedGroup |= place.group != null && place.repeated;
        if (place.repeatedInObject && !givenOnce.contains(node)) {
            matchesAgain(node);
        }
    }

    private void matchesAgain(SynopsisNode node) {
        Slot slot = node.slot();
        if (slot.isGroup()) {
            slot.list = true;
        } else if (!slot.isLiteral() && !slot.accumulates()) {
            errors.add(node.path, node.offset, new DeferredMessage("pattern.needs-multiple", slot));
        }
    }

    private void findOptionsTwice(SynopsisNode node) {
        Set<Slot> earlier = new HashSet<>();
        for (SynopsisNode child : node.children) {
            findOptionsTwice(child);
            for (Slot option : child.options) {
                if (!earlier.add(option) && node.kind == Kind.SEQUENCE) {
                    SynopsisNode at = nodeNaming(option, child);
                    errors.add(at.path, at.offset, new DeferredMessage("pattern.option-twice", option));
                }
            }
        }
    }

    private static SynopsisNode nodeNaming(Slot option, SynopsisNode node) {
        for (SynopsisNode child : node.children) {
            if (child.options.contains(option)) {
                return nodeNaming(option, child);
            }
        }
        return node;
    }

    private static Set<Slot> alwaysThere(SynopsisNode node) {
        Set<Slot> slots = new HashSet<>();
        if (node.slot != null) {
            // The default may be the value that the path asks for.
            if (node.value == null || node.slot.option().defaultValue == null) {
                slots.add(node.slot);
            }
        } else if (node.kind == Kind.CHOICE) {
            slots.addAll(alwaysThere(node.child()));
            node.children.subList(1, node.children.size()).forEach(child -> slots.retainAll(alwaysThere(child)));
        } else if (node.kind != Kind.OPTIONAL) {
            node.children.forEach(child -> slots.addAll(alwaysThere(child)));
        }
        return slots;
    }

    /** Returns the largest or the smallest number of positional arguments that a node takes. */
    private static long words(SynopsisNode node, boolean most) {
        if (!node.hasWords || (node.kind == Kind.OPTIONAL && !most)) {
            return 0;
        }
        if (node.isLeaf() || (node.kind == Kind.REPEAT && most)) {
            return node.isLeaf() ? 1 : Integer.MAX_VALUE;
        }
        long total = words(node.child(), most);
        for (SynopsisNode child : node.children.subList(1, node.children.size())) {
            long words = words(child, most);
            total = node.kind != Kind.CHOICE ? total + words : most ? Math.max(total, words) : Math.min(total, words);
        }
        return Math.min(total, Integer.MAX_VALUE);
    }
}
