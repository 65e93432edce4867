package dev.cliparser.internal.state;

import dev.cliparser.ValueType;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One occurrence of an option with its values, or one positional argument. Consecutive positional arguments that can
 * only go to the same list share a token.
 */
public final class Token {
    /** Its place among the arguments once files are expanded. The letters of a cluster share one. */
    public final int position;

    /** Its place among the tokens. */
    public int order;

    /** An option's name as given; null for a positional argument. */
    public final @Nullable String spelling;

    /** The slot. A positional argument gets it from the matcher, unless the scanner has fixed it already. */
    public @Nullable Slot slot;

    /** The next token of the same {@link SlotValue}. */
    public @Nullable Token next;

    public boolean negated;

    /** Whether the first value stands in the token's own argument. */
    public boolean attached;

    /** Whether its error has been reported. It counts as given, and has no value. */
    public boolean broken;

    /**
     * Whether it may belong to an earlier error, like the argument after an unknown option. It causes no error itself.
     */
    public boolean doubtful;

    /** Whether it may be a secret, whichever slot takes it. */
    public boolean masked;

    /** Whether it has been assigned to a slot. */
    public boolean taken;

    // Nearly every token has at most one value, which then needs no list.
    private @Nullable String text;
    private @Nullable List<String> moreTexts;
    private @Nullable Object value;
    private @Nullable List<Object> moreValues;

    public Token(int position, @Nullable String spelling, @Nullable Slot slot) {
        this.position = position;
        this.spelling = spelling;
        this.slot = slot;
    }

    public static Token word(int position, String text) {
        Token token = new Token(position, null, null);
        token.text = text;
        token.attached = true;
        return token;
    }

    /** Stands for the {@code --} that ends the options. It is the only positional argument with no text. */
    public static Token dashes(int position) {
        return new Token(position, null, null);
    }

    public boolean isDashes() {
        return spelling == null && text == null;
    }

    public boolean isWord() {
        return spelling == null;
    }

    public Slot slot() {
        return Objects.requireNonNull(slot);
    }

    public void addText(String typed) {
        if (text == null) {
            text = typed;
            return;
        }
        if (moreTexts == null) {
            moreTexts = new ArrayList<>();
        }
        moreTexts.add(typed);
    }

    public int textCount() {
        return text == null ? 0 : moreTexts == null ? 1 : 1 + moreTexts.size();
    }

    public String text(int index) {
        return index == 0
                ? Objects.requireNonNull(text)
                : Objects.requireNonNull(moreTexts).get(index - 1);
    }

    public int positionOfText(int index) {
        return textCount() == 0 ? position : position + index + (attached ? 0 : 1);
    }

    public List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < textCount(); i++) {
            texts.add(text(i));
        }
        return List.copyOf(texts);
    }

    public List<String> shownTexts() {
        return isSecret() ? Collections.nCopies(textCount(), Texts.MASK) : texts();
    }

    /**
     * Returns the strings that this occurrence's value is converted from: those given, or else what the name alone
     * implies.
     */
    public List<String> effectiveTexts() {
        if (text != null) {
            return texts();
        }
        String meaning = bareMeaning();
        return meaning != null
                ? List.of(meaning)
                : Objects.requireNonNullElse(slot().parameter().defaultValue, List.of());
    }

    /** Returns the value of an option that is given without one, or null if its default applies. */
    public @Nullable String bareMeaning() {
        if (negated) {
            return "false";
        }
        String implicit = slot().option().implicit;
        if (implicit != null) {
            return implicit;
        }
        return slot().isCount() ? "1" : slot().parameter().type == ValueType.BOOLEAN && !slot().isMap() ? "true" : null;
    }

    public void addConverted(Object converted) {
        if (value == null) {
            value = converted;
            return;
        }
        if (moreValues == null) {
            moreValues = new ArrayList<>(Math.max(textCount(), 2));
            moreValues.add(value);
        }
        moreValues.add(converted);
    }

    public List<Object> converted() {
        return moreValues != null ? moreValues : value == null ? List.of() : List.of(value);
    }

    /** Whether a positional argument at this position can be appended to this token. */
    public boolean runsUpTo(int next) {
        return isWord() && !doubtful && !masked && position + textCount() == next;
    }

    void addEachWordTo(List<Token> words) {
        List<Object> values = converted();
        for (int i = 0; i < textCount(); i++) {
            Token word = word(position + i, text(i));
            word.slot = slot;
            word.value = values.size() == textCount() ? values.get(i) : null;
            words.add(word);
        }
    }

    public boolean isSecret() {
        return masked || (slot != null && slot.isSecret());
    }

    /**
     * How messages quote this token: a positional argument itself, or an option as given with its usual name beside it.
     */
    public DeferredMessage quoted() {
        if (spelling == null) {
            return new DeferredMessage("phrase.quoted", isSecret() ? Texts.MASK : Texts.shown(text(0)));
        }
        return slot == null || spelling.equals(slot.toString())
                ? new DeferredMessage("phrase.quoted", Texts.shown(spelling))
                : new DeferredMessage("phrase.spelled", Texts.shown(spelling), slot);
    }
}
