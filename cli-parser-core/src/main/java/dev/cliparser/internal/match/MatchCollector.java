package dev.cliparser.internal.match;

import dev.cliparser.Problem.Kind;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.grammar.SynopsisNode;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.ErrorMessages;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.Token;
import dev.cliparser.internal.state.ValueContainer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Stores the tokens on the chosen path in the containers of a command and its groups, and records what is missing. */
final class MatchCollector {
    /** An open group or choice, with the counts of given and missing items when it was opened. */
    private record Open(SynopsisNode node, int given, int missed) {}

    private final ParseState state;
    private final CommandFrame frame;
    private final ArrayDeque<Open> open = new ArrayDeque<>();
    private final List<List<Slot>> missed = new ArrayList<>();
    private final Map<Slot, Token> firstTaken = new LinkedHashMap<>();
    private ValueContainer object;
    private int given;

    /** The depth of the choice whose alternative is only a guess because its literal is absent; or 0. */
    private int guessDepth;

    MatchCollector(ParseState state, CommandFrame frame) {
        this.state = state;
        this.frame = frame;
        this.object = frame.values;
    }

    void open(SynopsisNode node) {
        open.push(new Open(node, given, missed.size()));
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
        } else if (empty && missed.size() > closed.missed) {
            // No token selected an alternative, so the error lists all of them.
            missed.subList(closed.missed, missed.size()).clear();
            missed.add(List.copyOf(leads(closed.node)));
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
            missed.add(alternatives);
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
        for (List<Slot> slots : missed) {
            Kind kind =
                    slots.stream().allMatch(slot -> slot.option != null) ? Kind.MISSING_OPTION : Kind.MISSING_ARGUMENT;
            state.missing(kind, frame, slots, ErrorMessages.missing(slots));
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
