package dev.cliparser.internal.state;

import dev.cliparser.Problem.Kind;
import dev.cliparser.Source;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.LocaleEncoding;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of one parse that the locale could not decode. Each gets one error that says so, in place of any other:
 * "unknown option" or "no such file" would hide the cause.
 */
public final class UndecodedArguments {
    private final boolean damaged = LocaleEncoding.hasDamagedInput();
    private final Map<Integer, Diagnostic> errors = new LinkedHashMap<>();

    /** Notes an argument of the command line that holds U+FFFD. */
    public void addArgument(CommandFrame frame, int position, int index) {
        if (damaged) {
            put(frame, position, null, new DeferredMessage("phrase.argument-number", index + 1));
        }
    }

    /** Whether the value at a position is undecoded. If so, its error now names the parameter. */
    public boolean claim(CommandFrame frame, int position, Slot slot) {
        boolean undecoded = has(position);
        if (undecoded) {
            put(frame, position, slot, new DeferredMessage("phrase.value-of", ErrorMessages.name(slot)));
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

    void reportTo(DiagnosticList diagnostics) {
        errors.values().forEach(diagnostics::add);
    }

    private void put(CommandFrame frame, int position, @Nullable Slot slot, DeferredMessage subject) {
        errors.put(position, new Diagnostic(Kind.INVALID_VALUE, frame, position, slot, LocaleEncoding.error(subject)));
    }
}
