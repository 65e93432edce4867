package dev.cliparser.internal.match;

import dev.cliparser.Problem.Kind;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.grammar.SynopsisNode;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.Diagnostic;
import dev.cliparser.internal.state.ErrorMessages;
import dev.cliparser.internal.state.FallbackValue;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.Token;
import dev.cliparser.internal.state.ValueContainer;
import dev.cliparser.internal.text.DeferredMessage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Stores the tokens on the chosen path in the containers of a command and its groups, and records what is missing. */
final class MatchCollector {
    /** An open group or choice, with the counts of given items, missing ones and met values when it was opened. */
    private record Open(SynopsisNode node, int given, int missed, int met) {}

    /** One of the slots is required. The node is there if a certain value is. */
    private record Missed(List<Slot> slots, @Nullable SynopsisNode withValue) {}

    private final ParseState state;
    private final CommandFrame frame;
    private final ArrayDeque<Open> open = new ArrayDeque<>();
    private final List<Missed> missed = new ArrayList<>();
    private final List<SynopsisNode> metValues = new ArrayList<>();
    private final Map<Slot, Token> firstTaken = new LinkedHashMap<>();
    private ValueContainer object;
    private int given;
    private int wrongValues;

    /** The depth of the choice whose alternative is only a guess because its literal is absent; or 0. */
    private int guessDepth;

    MatchCollector(ParseState state, CommandFrame frame) {
        this.state = state;
        this.frame = frame;
        this.object = frame.values;
    }

    void open(SynopsisNode node) {
        open.push(new Open(node, given, missed.size(), metValues.size()));
        if (node.kind == SynopsisNode.Kind.GROUP) {
            object = new ValueContainer(frame, node.slot().shape(), object);
        }
    }

    void close() {
        guessDepth = guessDepth == open.size() ? 0 : guessDepth;
        Open closed = open.pop();
        boolean empty = given == closed.given;
        if (closed.node.kind == SynopsisNode.Kind.GROUP) {
            ValueContainer repetition = object;
            object = Objects.requireNonNull(repetition.parent);
            if (!(empty && closed.node.droppedIfEmpty)) {
                object.cell(closed.node.slot()).add(repetition);
            }
        } else if (empty && metValues.size() == closed.met && missed.size() > closed.missed) {
            // No token selected an alternative, so the error lists all of them.
            missed.subList(closed.missed, missed.size()).clear();
            missed.add(new Missed(List.copyOf(leads(closed.node)), null));
        }
    }

    void take(Slot slot, Token token) {
        given++;
        token.taken = true;
        token.doubtful |= guessDepth > 0 && token.isWord();
        if (slot.scope == frame.scope) {
            object.cell(slot).add(token);
        }
        firstTaken.putIfAbsent(slot, token);
    }

    void supply(SynopsisNode node) {
        given += node.inWordLoop ? 0 : 1;
        if (node.slot().scope == frame.scope) {
            object.cell(node.slot()).onPath = true;
        }
    }

    /** Records that one of these slots is required here. */
    void miss(List<Slot> alternatives) {
        if (guessDepth == 0) {
            missed.add(new Missed(alternatives, null));
        }
    }

    /** Records that an option has the value that this node asks for. */
    void meet(SynopsisNode node) {
        metValues.add(node);
    }

    List<SynopsisNode> metValues() {
        return metValues;
    }

    void missValue(SynopsisNode node) {
        if (guessDepth == 0) {
            missed.add(new Missed(List.of(node.slot()), node));
        }
    }

    /** Reports that an option has other values than this node asks for, from its token or else from the supply. */
    void wrongValue(SynopsisNode node, @Nullable Token token, @Nullable FallbackValue supply, Set<String> values) {
        Slot slot = node.slot();
        int position = token == null ? Diagnostic.NO_POSITION : token.position;
        // No path may have the value, and then this one is a guess.
        state.incomplete = true;
        if (guessDepth == 0 && (wrongValues++ == 0 || (token != null && state.errors.hasRoomAt(position)))) {
            Set<String> named = RequiredValues.namedIn(frame.scope.automaton().pattern, slot);
            DeferredMessage expected = DeferredMessage.anyOf(
                    Collections.disjoint(named, values) ? named : List.of(Objects.requireNonNull(node.value)));
            DeferredMessage subject = supply == null
                    ? ErrorMessages.name(slot)
                    : new DeferredMessage("phrase.from", ErrorMessages.name(slot), supply.describe());
            String text =
                    String.join(", ", token != null ? token.effectiveTexts() : Objects.requireNonNull(supply).texts);
            state.error(
                    Kind.INVALID_VALUE,
                    frame,
                    position,
                    slot,
                    ErrorMessages.invalid(
                            text, slot.isSecret(), subject, new DeferredMessage("value.expected", expected)));
        }
    }

    /**
     * Records that a literal is absent. The alternative is then a guess, so further errors inside it are suppressed.
     */
    void beginGuess() {
        int depth = open.size();
        for (Open around : open) {
            if (guessDepth == 0 && around.node.kind == SynopsisNode.Kind.CHOICE) {
                guessDepth = depth;
            }
            depth--;
        }
    }

    boolean isGuessing() {
        return guessDepth > 0;
    }

    /** The first token that each slot has taken. */
    Collection<Token> taken() {
        return firstTaken.values();
    }

    void reportMissing() {
        for (Missed each : missed) {
            List<Slot> slots = each.slots;
            Kind kind =
                    slots.stream().allMatch(slot -> slot.option != null) ? Kind.MISSING_OPTION : Kind.MISSING_ARGUMENT;
            DeferredMessage message = each.withValue == null
                    ? ErrorMessages.missing(slots)
                    : new DeferredMessage("error.missing-option", RequiredValues.quoted(each.withValue));
            state.missing(kind, frame, slots, message);
        }
    }

    /** Returns the first required item of each alternative of a node. */
    private static Set<Slot> leads(SynopsisNode node) {
        Set<Slot> leads = new LinkedHashSet<>();
        if (node.isLeaf()) {
            leads.add(node.slot());
        } else if (node.kind != SynopsisNode.Kind.OPTIONAL) {
            for (SynopsisNode child : node.children) {
                if (leads.isEmpty() || node.kind == SynopsisNode.Kind.CHOICE) {
                    leads.addAll(leads(child));
                }
            }
        }
        return leads;
    }
}
