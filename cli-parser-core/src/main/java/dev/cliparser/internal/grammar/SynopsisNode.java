package dev.cliparser.internal.grammar;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A node in the syntax tree of a synopsis. Each reference to a group holds its own copy of the group's tree. */
public final class SynopsisNode {
    /** The first three are leaves, each with a slot. A sequence may be empty; the last three have one child. */
    public enum Kind {
        OPTION,
        WORD,
        LITERAL,
        /** The {@code --} that ends the options. It has no slot and no children. */
        DASHES,
        SEQUENCE,
        CHOICE,
        OPTIONAL,
        REPEAT,
        GROUP
    }

    public final Kind kind;
    public final @Nullable Slot slot;
    public final List<SynopsisNode> children;
    public final boolean hasWords;
    public final boolean hasChoice;
    public final boolean hasDashes;

    /** The options that are named in this part. */
    public final Set<Slot> options = new LinkedHashSet<>();

    /** For definition errors: the schema keys of this node's pattern, and the offset within it. */
    public List<String> path = List.of();

    public int offset;

    /** For an option: the choice that it must have on this path, as in {@code --auth=basic}; null if any will do. */
    public @Nullable String value;

    /** For a repeat: whether it is {@code (--a | --b)...} with an option that can be given only once. */
    public boolean meansAtLeastOne;

    /** For an option: whether a second occurrence belongs to the same repetition, rather than starting the next. */
    public boolean staysInRepetition;

    /** Whether this node is inside a repeat that takes positional arguments. */
    public boolean inWordLoop;

    /** For a group: whether its container is dropped if nothing was given for it. */
    public boolean droppedIfEmpty;

    public SynopsisNode(Kind kind, @Nullable Slot slot, List<SynopsisNode> children) {
        this.kind = kind;
        this.slot = slot;
        this.children = List.copyOf(children);
        boolean words = kind == Kind.WORD || kind == Kind.LITERAL;
        boolean choice = kind == Kind.CHOICE;
        boolean dashes = kind == Kind.DASHES;
        if (kind == Kind.OPTION && slot != null) {
            options.add(slot);
        }
        for (SynopsisNode child : children) {
            words |= child.hasWords;
            choice |= child.hasChoice;
            dashes |= child.hasDashes;
            options.addAll(child.options);
        }
        this.hasWords = words;
        this.hasChoice = choice;
        this.hasDashes = dashes;
    }

    public static SynopsisNode of(Kind kind, SynopsisNode child) {
        return new SynopsisNode(kind, null, List.of(child));
    }

    /** Builds the implied synopsis of a command that declares none. */
    static SynopsisNode ofArguments(List<Slot> arguments) {
        List<SynopsisNode> items = new ArrayList<>();
        for (Slot slot : arguments) {
            if (!slot.isCatchAll()) {
                SynopsisNode word = new SynopsisNode(Kind.WORD, slot, List.of());
                SynopsisNode item = slot.parameter().isMultiple() ? of(Kind.REPEAT, word) : word;
                items.add(slot.parameter().isRequired() ? item : of(Kind.OPTIONAL, item));
            }
        }
        return new SynopsisNode(Kind.SEQUENCE, null, items);
    }

    public Slot slot() {
        return Objects.requireNonNull(slot);
    }

    public SynopsisNode child() {
        return children.get(0);
    }

    public boolean isLeaf() {
        return slot != null && kind != Kind.GROUP;
    }
}
