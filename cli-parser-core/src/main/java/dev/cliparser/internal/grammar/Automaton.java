package dev.cliparser.internal.grammar;

import dev.cliparser.internal.grammar.SynopsisNode.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A pattern as a list of steps. Only words and the choices among them become states; a part made only of options is
 * one step, so that options in any order never multiply out.
 */
public final class Automaton {
    /** What a step does. All but {@code FORK}, {@code LOOP}, {@code JUMP} and {@code END} go on to the next step. */
    public enum Op {
        /** Takes one word, for an argument or a literal. */
        WORD,
        /** Takes its options wherever they were typed. */
        FLOATING,
        /** Takes the run of its options that stands here. */
        PLACED,
        /** Goes on, or else to the target. */
        FORK,
        /** Goes back to the target for another round, or else on. */
        LOOP,
        JUMP,
        OPEN,
        CLOSE,
        END
    }

    /** One step. A choice has an {@code OPEN} and a {@code CLOSE} as a group does, so that errors can speak of it. */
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

    /** The options that some step takes by their place. */
    public final Set<Slot> placedOptions = new HashSet<>();

    Automaton(SynopsisNode pattern, boolean ordered) {
        this.pattern = pattern;
        compile(pattern, ordered);
        add(Op.END, pattern);
    }

    private void compile(SynopsisNode node, boolean placed) {
        if (!node.hasWords) {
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
            default -> add(Op.WORD, node);
        }
    }

    private void compileSequence(SynopsisNode node, boolean placed) {
        List<SynopsisNode> neighbours = new ArrayList<>();
        for (SynopsisNode child : node.children) {
            if (child.hasWords) {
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
