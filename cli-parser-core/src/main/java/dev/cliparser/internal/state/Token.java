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

/** One use of an option with its values, or one word; or a run of neighbouring words that can only go to one list. */
public final class Token {
    /** Its place among the arguments once files are expanded. The letters of a cluster share one. */
    public final int position;

    /** Its place among the tokens. */
    public int order;

    /** An option's name as typed; null for a word. */
    public final @Nullable String spelling;

    /** An option's slot. A word gets one from the matcher; if it has one before, no other may take it. */
    public @Nullable Slot slot;

    /** The next token of the same cell. */
    public @Nullable Token next;

    public boolean negated;

    /** Whether the first value stands in the token's own argument. */
    public boolean attached;

    /** Whether its error has been reported. It counts as given, and has no value. */
    public boolean broken;

    /** Whether it may be part of another mistake, as the word after an unknown option is; it causes no error. */
    public boolean doubtful;

    /** Whether it may be a secret, whichever slot takes it. */
    public boolean masked;

    /** Whether a cell has it. */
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

    /** The texts that make this use's value: those typed, or else what the bare name stands for. */
    public List<String> effectiveTexts() {
        if (text != null) {
            return texts();
        }
        String meaning = bareMeaning();
        return meaning != null
                ? List.of(meaning)
                : Objects.requireNonNullElse(slot().parameter().defaultValue, List.of());
    }

    /** What an option's name means with no value; null if it leaves the default. */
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

    /** Whether a word at this position could join this token's run. */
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

    /** How messages quote this: a word itself, and an option as typed with its usual name beside it. */
    public DeferredMessage quoted() {
        if (spelling == null) {
            return new DeferredMessage("phrase.quoted", isSecret() ? Texts.MASK : Texts.shown(text(0)));
        }
        return slot == null || spelling.equals(slot.toString())
                ? new DeferredMessage("phrase.quoted", Texts.shown(spelling))
                : new DeferredMessage("phrase.spelled", Texts.shown(spelling), slot);
    }
}
