package dev.cliparser.internal.resolve;

import dev.cliparser.Problem.Kind;
import dev.cliparser.UsageException;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.Diagnostic;
import dev.cliparser.internal.state.ErrorMessages;
import dev.cliparser.internal.state.FallbackValue;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.SlotValue;
import dev.cliparser.internal.state.Token;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Turns an author's objection to a good line into an error. The author's words may quote a secret, so they are masked. */
public final class UsageExceptionMapper {
    private UsageExceptionMapper() {}

    public static Diagnostic of(ParseState line, UsageException objection) {
        String key = objection.parameter();
        SlotValue cell = key == null ? null : line.find(key, null);
        DeferredMessage reason = reasonOf(line, objection);
        if (cell == null) {
            Slot member = key == null ? null : line.last().scope.slot(key);
            DeferredMessage phrase = key == null
                    ? reason
                    : new DeferredMessage("error.refused", member == null ? key : ErrorMessages.name(member), reason);
            return new Diagnostic(Kind.INVALID_VALUE, line.last(), Diagnostic.NOT_TYPED, member, phrase);
        }
        DeferredMessage subject = cell.first == null ? ErrorMessages.subject(cell) : ErrorMessages.name(cell.slot);
        List<String> texts = cell.slot.isBoolean() ? List.of() : cell.texts();
        int position = cell.first == null ? Diagnostic.NOT_TYPED : cell.first.positionOfText(0);
        return new Diagnostic(
                Kind.INVALID_VALUE, line.last(), position, cell.slot, phrase(texts, cell.isSecret(), subject, reason));
    }

    /** An objection from a callback, which is about the callback's token unless it names another parameter. */
    public static Diagnostic of(ParseState line, Token token, UsageException objection) {
        if (objection.parameter() != null && !token.slot().key.equals(objection.parameter())) {
            return of(line, objection);
        }
        DeferredMessage phrase =
                phrase(token.texts(), token.isSecret(), ErrorMessages.name(token.slot()), reasonOf(line, objection));
        return new Diagnostic(Kind.INVALID_VALUE, line.last(), token.positionOfText(0), token.slot(), phrase);
    }

    private static DeferredMessage phrase(
            List<String> texts, boolean secret, DeferredMessage subject, DeferredMessage reason) {
        return texts.isEmpty()
                ? new DeferredMessage("error.refused", subject, reason)
                : ErrorMessages.invalid(String.join(" ", texts), secret, subject, reason);
    }

    private static DeferredMessage reasonOf(ParseState line, UsageException objection) {
        String message = masked(line, String.valueOf(objection.getMessage()));
        return new DeferredMessage(
                "phrase.plain",
                String.join("\n", message.lines().map(Texts::visible).toList()));
    }

    public static String masked(ParseState line, String text) {
        String masked = text;
        for (String secret : secretsOf(line)) {
            masked = secret.isEmpty() ? masked : masked(masked, secret);
        }
        return masked;
    }

    private static String masked(String message, String secret) {
        return Pattern.compile(secret, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(message)
                .replaceAll(Texts.MASK);
    }

    /** Longest first, so that one which holds another is masked whole. */
    private static List<String> secretsOf(ParseState line) {
        List<String> secrets = new ArrayList<>();
        for (Token token : line.matches()) {
            if (token.isSecret()) {
                secrets.addAll(token.texts());
                token.converted().forEach(value -> secrets.add(token.textCount() == 0 ? "" : value.toString()));
            }
        }
        for (CommandFrame frame : line.frames) {
            for (Slot slot : frame.scope.shape.members) {
                if (slot.isSecret()) {
                    FallbackValue supply = line.supply(slot);
                    secrets.addAll(supply == null ? List.of() : supply.texts);
                    secrets.addAll(Objects.requireNonNullElse(slot.parameter().defaultValue, List.of()));
                }
            }
        }
        secrets.sort(Comparator.comparingInt(String::length).reversed());
        return secrets;
    }
}
