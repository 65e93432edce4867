package dev.cliparser.internal.line;

import dev.cliparser.Problem.Kind;
import dev.cliparser.Source;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.text.LocaleEncoding;
import dev.cliparser.internal.text.Phrase;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of one parse that the locale could not decode. Each gets one error that says so, in place of any other:
 * "unknown option" or "no such file" would hide the cause.
 */
public final class Undecoded {
    private final boolean damaged = LocaleEncoding.hasDamagedInput();
    private final Map<Integer, Finding> errors = new LinkedHashMap<>();

    /** Notes an argument of the command line that holds U+FFFD. */
    public void addArgument(Frame frame, int position, int index) {
        if (damaged) {
            put(frame, position, null, new Phrase("phrase.argument-number", index + 1));
        }
    }

    /** Whether the value at a position is undecoded. If so, its error now names the parameter. */
    public boolean claim(Frame frame, int position, Slot slot) {
        boolean undecoded = has(position);
        if (undecoded) {
            put(frame, position, slot, new Phrase("phrase.value-of", Wording.name(slot)));
        }
        return undecoded;
    }

    /** Whether a variable, a property or an answer that holds U+FFFD is undecoded. */
    public boolean includes(Source source) {
        return source == Source.PROMPT ? LocaleEncoding.lacksReplacement() : damaged && source != Source.DEFAULT;
    }

    boolean has(int position) {
        return errors.containsKey(position);
    }

    void reportTo(Findings findings) {
        errors.values().forEach(findings::add);
    }

    private void put(Frame frame, int position, @Nullable Slot slot, Phrase subject) {
        errors.put(position, new Finding(Kind.INVALID_VALUE, frame, position, slot, LocaleEncoding.error(subject)));
    }
}
