package dev.cliparser.internal.resolve;

import dev.cliparser.Problem.Kind;
import dev.cliparser.UsageException;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.line.Cell;
import dev.cliparser.internal.line.Finding;
import dev.cliparser.internal.line.Frame;
import dev.cliparser.internal.line.Line;
import dev.cliparser.internal.line.Supply;
import dev.cliparser.internal.line.Token;
import dev.cliparser.internal.line.Wording;
import dev.cliparser.internal.text.Phrase;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Turns an author's objection to a good line into an error. The author's words may quote a secret, so they are masked. */
public final class Refusals {
    private Refusals() {}

    public static Finding of(Line line, UsageException objection) {
        String key = objection.parameter();
        Cell cell = key == null ? null : line.find(key, null);
        Phrase reason = reasonOf(line, objection);
        if (cell == null) {
            Slot member = key == null ? null : line.last().scope.slot(key);
            Phrase phrase = key == null
                    ? reason
                    : new Phrase("error.refused", member == null ? key : Wording.name(member), reason);
            return new Finding(Kind.INVALID_VALUE, line.last(), Finding.NOT_TYPED, member, phrase);
        }
        Phrase subject = cell.first == null ? Wording.subject(cell) : Wording.name(cell.slot);
        List<String> texts = cell.slot.isBoolean() ? List.of() : cell.texts();
        int position = cell.first == null ? Finding.NOT_TYPED : cell.first.positionOfText(0);
        return new Finding(
                Kind.INVALID_VALUE, line.last(), position, cell.slot, phrase(texts, cell.isSecret(), subject, reason));
    }

    /** An objection from a callback, which is about the callback's token unless it names another parameter. */
    public static Finding of(Line line, Token token, UsageException objection) {
        if (objection.parameter() != null && !token.slot().key.equals(objection.parameter())) {
            return of(line, objection);
        }
        Phrase phrase = phrase(token.texts(), token.isSecret(), Wording.name(token.slot()), reasonOf(line, objection));
        return new Finding(Kind.INVALID_VALUE, line.last(), token.positionOfText(0), token.slot(), phrase);
    }

    private static Phrase phrase(List<String> texts, boolean secret, Phrase subject, Phrase reason) {
        return texts.isEmpty()
                ? new Phrase("error.refused", subject, reason)
                : Wording.invalid(String.join(" ", texts), secret, subject, reason);
    }

    private static Phrase reasonOf(Line line, UsageException objection) {
        String message = masked(line, String.valueOf(objection.getMessage()));
        return new Phrase(
                "phrase.plain",
                String.join("\n", message.lines().map(Texts::visible).toList()));
    }

    public static String masked(Line line, String text) {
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
    private static List<String> secretsOf(Line line) {
        List<String> secrets = new ArrayList<>();
        for (Token token : line.matches()) {
            if (token.isSecret()) {
                secrets.addAll(token.texts());
                token.converted().forEach(value -> secrets.add(token.textCount() == 0 ? "" : value.toString()));
            }
        }
        for (Frame frame : line.frames) {
            for (Slot slot : frame.scope.shape.members) {
                if (slot.isSecret()) {
                    Supply supply = line.supply(slot);
                    secrets.addAll(supply == null ? List.of() : supply.texts);
                    secrets.addAll(Objects.requireNonNullElse(slot.parameter().defaultValue(), List.of()));
                }
            }
        }
        secrets.sort(Comparator.comparingInt(String::length).reversed());
        return secrets;
    }
}
