package dev.cliparser.internal.grammar;

import dev.cliparser.Syntax;
import dev.cliparser.internal.text.Texts;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One name of an option, or of the built-in help or version option. */
public final class OptionName {
    /** What giving this name means. */
    public enum Role {
        PLAIN,
        /** The {@code --no-} form of a negatable option. */
        NEGATION,
        HELP,
        VERSION
    }

    public final String text;
    public final Role role;
    public final @Nullable Slot slot;

    /** False for a variant that was generated with another prefix, such as {@code /v} for {@code -v}. */
    public final boolean declared;

    /** For one of the {@code old-names}: the name to use in its place. */
    public final @Nullable String successor;

    public OptionName(String text, Role role, @Nullable Slot slot, boolean declared, @Nullable String successor) {
        this.text = text;
        this.role = role;
        this.slot = slot;
        this.declared = declared;
        this.successor = successor;
    }

    /** The texts that may stand between a name and its value. */
    public static List<String> separatorsAfter(String name, Syntax syntax) {
        return Texts.isOneLetter(name) ? syntax.shortSeparators() : syntax.separators();
    }

    public Slot slot() {
        return Objects.requireNonNull(slot);
    }

    public boolean takesValue() {
        return slot != null
                && role == Role.PLAIN
                && slot.option().effectiveArity().max() > 0;
    }

    public boolean isHidden() {
        return successor != null || (slot != null && slot.isHidden());
    }

    public boolean means(OptionName other) {
        return slot == other.slot && role == other.role;
    }

    boolean isJoinable() {
        return slot != null && slot.option().joinable;
    }

    boolean isInherited() {
        return slot == null || slot.option().global;
    }
}
