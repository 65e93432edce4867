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
import dev.cliparser.internal.text.Credentials;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Turns a {@link UsageException} from application code into a usage error. Its message may quote a secret, so it is
 * masked.
 */
public final class UsageExceptionMapper {
    private UsageExceptionMapper() {}

    public static Diagnostic of(ParseState state, UsageException exception) {
        String key = exception.parameter();
        SlotValue cell = key == null ? null : state.find(key, null);
        DeferredMessage reason = reasonOf(state, exception);
        if (cell == null) {
            Slot member = key == null ? null : state.last().scope.slot(key);
            DeferredMessage message = key == null
                    ? reason
                    : new DeferredMessage("error.refused", member == null ? key : ErrorMessages.name(member), reason);
            return new Diagnostic(Kind.INVALID_VALUE, state.last(), Diagnostic.NO_POSITION, member, message);
        }
        DeferredMessage subject = cell.first == null ? ErrorMessages.subject(cell) : ErrorMessages.name(cell.slot);
        List<String> texts = cell.slot.isBoolean() ? List.of() : cell.texts();
        int position = cell.first == null ? Diagnostic.NO_POSITION : cell.first.positionOfText(0);
        return new Diagnostic(
                Kind.INVALID_VALUE,
                state.last(),
                position,
                cell.slot,
                message(texts, cell.isSecret(), subject, reason));
    }

    /** For an exception from a value callback. It is about the callback's token, unless it names another parameter. */
    public static Diagnostic of(ParseState state, Token token, UsageException exception) {
        if (exception.parameter() != null && !token.slot().key.equals(exception.parameter())) {
            return of(state, exception);
        }
        DeferredMessage message =
                message(token.texts(), token.isSecret(), ErrorMessages.name(token.slot()), reasonOf(state, exception));
        return new Diagnostic(Kind.INVALID_VALUE, state.last(), token.positionOfText(0), token.slot(), message);
    }

    private static DeferredMessage message(
            List<String> texts, boolean secret, DeferredMessage subject, DeferredMessage reason) {
        return texts.isEmpty()
                ? new DeferredMessage("error.refused", subject, reason)
                : ErrorMessages.invalid(String.join(" ", texts), secret, subject, reason);
    }

    private static DeferredMessage reasonOf(ParseState state, UsageException exception) {
        String message = masked(state, String.valueOf(exception.getMessage()));
        return new DeferredMessage(
                "phrase.plain",
                String.join("\n", message.lines().map(Texts::visible).toList()));
    }

    public static String masked(ParseState state, String text) {
        String masked = text;
        for (String secret : secretsOf(state)) {
            masked = secret.isEmpty() ? masked : masked(masked, secret);
        }
        return masked;
    }

    private static String masked(String message, String secret) {
        return Pattern.compile(secret, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(message)
                .replaceAll(Texts.MASK);
    }

    /** Longest first, so that a secret which contains another is masked whole. */
    private static List<String> secretsOf(ParseState state) {
        List<String> secrets = new ArrayList<>();
        List<Token> tokens = state.matches();
        if (state.rivalries != null) {
            tokens.addAll(state.rivalries.lost);
        }
        for (Token token : tokens) {
            if (token.isSecret()) {
                secrets.addAll(token.texts());
                token.converted().forEach(value -> secrets.add(token.textCount() == 0 ? "" : value.toString()));
            }
        }
        for (CommandFrame frame : state.frames) {
            for (Slot slot : frame.scope.shape.members) {
                if (slot.isSecret()) {
                    FallbackValue supply = state.supplyEvenIfOverridden(slot);
                    secrets.addAll(supply == null ? List.of() : supply.texts);
                    secrets.addAll(Objects.requireNonNullElse(slot.parameter().defaultValue, List.of()));
                }
                SlotValue cell = slot.parameter == null ? null : frame.values.find(slot);
                if (cell != null && cell.isSecret()) {
                    for (String text : cell.texts()) {
                        secrets.addAll(cell.first == null ? List.of(text) : List.of());
                        String value = slot.isMap() ? text.substring(text.indexOf('=') + 1) : text;
                        secrets.add(value.strip());
                        // Spring splits a list at its commas, and trims the elements.
                        boolean splits = slot.accumulates() && slot.parameter().property != null;
                        secrets.addAll(splits ? List.of(value.strip().split("\\s*,\\s*")) : List.of());
                        secrets.addAll(Credentials.in(text));
                    }
                }
            }
        }
        secrets.sort(Comparator.comparingInt(String::length).reversed());
        return secrets;
    }
}
