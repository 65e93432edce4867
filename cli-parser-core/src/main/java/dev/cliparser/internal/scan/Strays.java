package dev.cliparser.internal.scan;

import dev.cliparser.Problem.Kind;
import dev.cliparser.internal.grammar.Scope;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.line.Frame;
import dev.cliparser.internal.line.Hints;
import dev.cliparser.internal.line.Hints.MistypedCommand;
import dev.cliparser.internal.line.Line;
import dev.cliparser.internal.line.Token;
import dev.cliparser.internal.text.Phrase;
import dev.cliparser.internal.text.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words the errors about commands and values that are not where they should be. */
final class Strays {
    private Strays() {}

    static void unknownCommand(Line line, Navigator navigator, int position, String word, boolean masked) {
        Scope scope = line.last().scope;
        List<Scope> started = scope.syntax.abbreviations() ? navigator.startedBy(word) : List.of();
        String shown = masked ? Texts.MASK : Secrets.shownWord(scope, word);
        if (started.size() > 1) {
            List<String> names =
                    started.stream().map(child -> child.command.name()).toList();
            line.error(
                    Kind.AMBIGUOUS,
                    line.last(),
                    position,
                    null,
                    new Phrase("error.ambiguous-command", shown, Phrase.anyOf(names)));
        } else {
            Phrase plain = new Phrase("error.unknown-command", shown);
            Phrase phrase = masked ? plain : plain.suggesting(word, scope.shownChildNames(true));
            phrase = phrase == plain ? Hints.forSurplus(plain, line, line.last(), position, word) : phrase;
            MistypedCommand earlier = phrase == plain ? Hints.mistypedCommand(line.last(), scope) : null;
            if (earlier != null) {
                phrase = new Phrase("error.unknown-command", Secrets.shownWord(scope, earlier.text()))
                        .suggesting(earlier.command());
            } else if (phrase == plain) {
                phrase = expectingCommand(plain, scope);
            }
            line.error(
                    Kind.UNKNOWN_COMMAND, line.last(), earlier != null ? earlier.position() : position, null, phrase);
        }
        line.incomplete = true;
    }

    static Phrase missingCommand(Frame frame) {
        MistypedCommand mistyped = Hints.mistypedCommand(frame, frame.scope);
        return expectingCommand(new Phrase("error.missing-command"), frame.scope)
                .suggesting(mistyped == null ? null : mistyped.command());
    }

    private static Phrase expectingCommand(Phrase phrase, Scope scope) {
        List<String> names = scope.shownChildNames(false);
        return names.isEmpty() ? phrase : new Phrase("phrase.expecting", phrase, Phrase.anyOf(names));
    }

    /** Shows the attached form where that is the cure: the option demands it, or the value looks like an option. */
    static Phrase missingValue(Scope scope, Token token, @Nullable String next) {
        Slot slot = token.slot();
        int needed = slot.option().arity().min();
        Phrase plain = needed > 1
                ? new Phrase("error.missing-values", token.quoted(), needed, token.textCount())
                : new Phrase("error.missing-value", token.quoted());
        List<String> separators = scope.syntax.separators();
        if (token.textCount() > 0 || (separators.isEmpty() && !slot.option().attached())) {
            return plain;
        }
        String form = token.spelling + (separators.isEmpty() ? "" : separators.get(0));
        if (next == null || slot.option().attached() || slot.isSecret() || !slot.allows(next)) {
            return new Phrase(
                    "error.value-form", plain, form + "<" + slot.parameter().label() + ">");
        }
        String shown = Secrets.shownWord(scope, next);
        Spelling spelled = Speller.spell(scope, next);
        for (Spelling piece = spelled; piece != null; piece = piece.next) {
            if (piece.value != null && piece.name != null && piece.name.slot != null && piece.name.slot.isSecret()) {
                shown = Secrets.maskedAfter(next, next.length() - piece.value.length());
            }
        }
        return new Phrase("error.value-is-option", plain, shown, form + shown);
    }
}
