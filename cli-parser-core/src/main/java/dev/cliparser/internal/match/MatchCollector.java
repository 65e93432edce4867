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

/** Puts what a path passes into the objects of a command and its groups, and gathers what the path lacks. */
final class MatchCollector {
    /** An open group or choice, and how much had been given and missed when it was opened. */
    private record Open(SynopsisNode node, int given, int missed) {}

    private final ParseState line;
    private final CommandFrame frame;
    private final ArrayDeque<Open> open = new ArrayDeque<>();
    private final List<List<Slot>> missed = new ArrayList<>();
    private final Map<Slot, Token> firstTaken = new LinkedHashMap<>();
    private ValueContainer object;
    private int given;

    /** The depth of the choice whose alternative is only a guess, as its literal word is not there; or 0. */
    private int guessDepth;

    MatchCollector(ParseState line, CommandFrame frame) {
        this.line = line;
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
            ValueContainer round = object;
            object = Objects.requireNonNull(round.parent);
            if (!(empty && closed.node.droppedIfEmpty)) {
                object.cell(closed.node.slot()).add(round);
            }
        } else if (empty && missed.size() > closed.missed) {
            // Nothing has picked an alternative, so any of them would do.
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

    /** Notes that one of these slots is needed here. */
    void miss(List<Slot> alternatives) {
        if (guessDepth == 0) {
            missed.add(alternatives);
        }
    }

    /** Notes that a literal word is not there: what else its alternative lacks, or its words mean, is a guess. */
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
            line.missing(kind, frame, slots, ErrorMessages.missing(slots));
        }
    }

    /** The first required item of each way through a part. */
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
