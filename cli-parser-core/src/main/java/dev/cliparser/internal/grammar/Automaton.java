package dev.cliparser.internal.grammar;

import dev.cliparser.internal.grammar.SynopsisNode.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A synopsis compiled to a list of steps. Only positional arguments, literals and the branches between them become
 * steps. A part that has only options is a single step, so that their possible orders do not multiply the states.
 */
public final class Automaton {
    /** What a step does. All but {@code FORK}, {@code LOOP}, {@code JUMP} and {@code END} go on to the next step. */
    public enum Op {
        /** Consumes one positional argument, as a value or as a literal. */
        WORD,
        /** Consumes the {@code --} of the command line, or nothing if that stands elsewhere. */
        DASHES,
        /** Consumes its options wherever they are on the command line. */
        FLOATING,
        /**
         * Consumes the consecutive options at this position. Used in ordered commands and inside repeats that have
         * positional arguments.
         */
        PLACED,
        /** Continues with the next step (preferred), or jumps to the target. */
        FORK,
        /** Jumps back to the target for another repetition (preferred), or continues. */
        LOOP,
        JUMP,
        OPEN,
        CLOSE,
        END
    }

    /**
     * One step. A choice is enclosed in {@code OPEN} and {@code CLOSE} like a group, so that an error can list its
     * alternatives.
     */
    public static final class Step {
        public final Op op;
        public final SynopsisNode node;
        public int target;

        Step(Op op, SynopsisNode node) {
            this.op = op;
            this.node = node;
        }
    }

    public final SynopsisNode pattern;
    public final List<Step> steps = new ArrayList<>();

    /** The options whose position matters: those of the {@code PLACED} steps. */
    public final Set<Slot> placedOptions = new HashSet<>();

    /** Without it, a {@code --} in the pattern is passed over. */
    private final boolean withDashes;

    Automaton(SynopsisNode pattern, boolean ordered, boolean withDashes) {
        this.withDashes = withDashes;
        this.pattern = pattern;
        compile(pattern, ordered);
        add(Op.END, pattern);
    }

    private boolean takesWords(SynopsisNode node) {
        return node.hasWords || (withDashes && node.hasDashes);
    }

    private void compile(SynopsisNode node, boolean placed) {
        if (!takesWords(node)) {
            add(placed ? Op.PLACED : Op.FLOATING, node);
            placedOptions.addAll(placed ? node.options : Set.of());
            return;
        }
        switch (node.kind) {
            case SEQUENCE -> compileSequence(node, placed);
            case CHOICE -> compileChoice(node, placed);
            case OPTIONAL -> {
                Step fork = add(Op.FORK, node);
                compile(node.child(), placed);
                fork.target = steps.size();
            }
            case REPEAT -> {
                int start = steps.size();
                compile(node.child(), true);
                add(Op.LOOP, node).target = start;
            }
            case GROUP -> {
                add(Op.OPEN, node);
                compile(node.child(), placed);
                add(Op.CLOSE, node);
            }
            case DASHES -> add(Op.DASHES, node);
            default -> add(Op.WORD, node);
        }
    }

    private void compileSequence(SynopsisNode node, boolean placed) {
        List<SynopsisNode> neighbours = new ArrayList<>();
        for (SynopsisNode child : node.children) {
            if (takesWords(child)) {
                compileNeighbours(neighbours, placed);
                compile(child, placed);
            } else {
                neighbours.add(child);
            }
        }
        compileNeighbours(neighbours, placed);
    }

    private void compileNeighbours(List<SynopsisNode> neighbours, boolean placed) {
        if (!neighbours.isEmpty()) {
            compile(new SynopsisNode(Kind.SEQUENCE, null, neighbours), placed);
            neighbours.clear();
        }
    }

    private void compileChoice(SynopsisNode node, boolean placed) {
        add(Op.OPEN, node);
        List<Step> jumps = new ArrayList<>();
        int last = node.children.size() - 1;
        for (SynopsisNode alternative : node.children.subList(0, last)) {
            Step fork = add(Op.FORK, node);
            compile(alternative, placed);
            jumps.add(add(Op.JUMP, node));
            fork.target = steps.size();
        }
        compile(node.children.get(last), placed);
        for (Step jump : jumps) {
            jump.target = steps.size();
        }
        add(Op.CLOSE, node);
    }

    private Step add(Op op, SynopsisNode node) {
        Step step = new Step(op, node);
        steps.add(step);
        return step;
    }
}
