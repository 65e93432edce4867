package dev.cliparser.internal.state;

import dev.cliparser.Source;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The value of one slot in one container. It starts as the slot's constant default, or as absent. */
public final class SlotValue {
    /** The {@link #strength} of the command line. */
    public static final int STRONGEST = 12;

    public final Slot slot;
    public @Nullable Token first;
    public @Nullable Token last;
    public @Nullable FallbackValue supply;
    public @Nullable Source source;
    public @Nullable Object value;

    /** For an option in the synopsis: whether it is on the matched path, so that a fallback value may be used. */
    public boolean onPath;

    /** Whether the value was rejected, and so is absent. */
    public boolean refused;

    private @Nullable List<ValueContainer> objects;

    SlotValue(Slot slot) {
        this.slot = slot;
        reset();
    }

    public void reset() {
        supply = null;
        source = slot.constantDefault != null ? Source.DEFAULT : null;
        value = slot.constantDefault != null ? slot.constantDefault : slot.absentValue();
    }

    /** Returns this, unless its source is not there yet. */
    public SlotValue known() {
        if (supply != null && supply.pending != null && supply.pending.interrupts) {
            // The cast keeps the verifier from loading the class.
            throw (Error) (Object) supply.pending.need();
        }
        return this;
    }

    /** Forgets the tokens too. */
    void clear() {
        first = null;
        last = null;
        reset();
    }

    public void add(Token token) {
        token.slot = slot;
        token.taken = true;
        if (last == null) {
            first = token;
        } else {
            last.next = token;
        }
        last = token;
        source = Source.COMMAND_LINE;
    }

    public void add(ValueContainer object) {
        if (objects == null) {
            objects = new ArrayList<>();
        }
        objects.add(object);
        source = Source.COMMAND_LINE;
    }

    public List<ValueContainer> objects() {
        return objects == null ? List.of() : objects;
    }

    /** Whether the user gave a value, by any source, that is not a false boolean. */
    public boolean isSet() {
        return source != null && source != Source.DEFAULT && !isFalse();
    }

    /** It is higher for a stronger source. Call it only if there is one. */
    public int strength() {
        return STRONGEST
                - 3 * Objects.requireNonNull(source).compareTo(Source.COMMAND_LINE)
                + (supply == null ? 0 : supply.precedence);
    }

    public boolean isFalse() {
        return slot.isBoolean() && isFalse(texts());
    }

    public static boolean isFalse(List<String> texts) {
        return texts.size() == 1 && Boolean.FALSE.equals(Texts.truthOf(texts.get(0)));
    }

    /** Returns the strings that the value is converted from. */
    public List<String> texts() {
        if (first == null) {
            boolean byDefault = supply == null && source == Source.DEFAULT;
            return byDefault
                    ? Objects.requireNonNull(slot.parameter().defaultValue)
                    : supply == null ? List.of() : supply.texts;
        }
        List<String> texts = new ArrayList<>();
        for (Token token = slot.accumulates() ? first : last; token != null; token = token.next) {
            texts.addAll(token.broken ? token.texts() : token.effectiveTexts());
        }
        return texts;
    }

    public boolean isSecret() {
        for (Token token = first; token != null; token = token.next) {
            if (token.masked) {
                return true;
            }
        }
        return slot.isSecret() || (supply != null && supply.masked);
    }

    /** Makes this value a secret. */
    public void mask() {
        for (Token token = first; token != null; token = token.next) {
            token.masked = true;
        }
        if (supply != null) {
            supply.masked = true;
        }
    }

    public List<String> shownTexts() {
        List<String> texts = texts();
        return isSecret() ? Collections.nCopies(texts.size(), Texts.MASK) : List.copyOf(texts);
    }
}
