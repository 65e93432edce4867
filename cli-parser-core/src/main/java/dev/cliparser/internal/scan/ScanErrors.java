package dev.cliparser.internal.scan;

import dev.cliparser.Problem.Kind;
import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.ErrorHints;
import dev.cliparser.internal.state.ErrorHints.MistypedCommand;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.Token;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words the errors about commands and values that are not where they should be. */
final class ScanErrors {
    private ScanErrors() {}

    static void unknownCommand(
            ParseState line, SubcommandResolver navigator, int position, String word, boolean masked) {
        CompiledCommand scope = line.last().scope;
        List<CompiledCommand> started = scope.syntax.abbreviations() ? navigator.startedBy(word) : List.of();
        String shown = masked ? Texts.MASK : SecretMasker.shownWord(scope, word);
        if (started.size() > 1) {
            List<String> names =
                    started.stream().map(child -> child.command.name).toList();
            line.error(
                    Kind.AMBIGUOUS,
                    line.last(),
                    position,
                    null,
                    new DeferredMessage("error.ambiguous-command", shown, DeferredMessage.anyOf(names)));
        } else {
            DeferredMessage plain = new DeferredMessage("error.unknown-command", shown);
            DeferredMessage phrase = masked ? plain : plain.suggesting(word, scope.shownChildNames(true));
            phrase = phrase == plain ? ErrorHints.forSurplus(plain, line, line.last(), position, word) : phrase;
            MistypedCommand earlier = phrase == plain ? ErrorHints.mistypedCommand(line.last(), scope) : null;
            if (earlier != null) {
                phrase = new DeferredMessage("error.unknown-command", SecretMasker.shownWord(scope, earlier.text()))
                        .suggesting(earlier.command());
            } else if (phrase == plain) {
                phrase = expectingCommand(plain, scope);
            }
            line.error(
                    Kind.UNKNOWN_COMMAND, line.last(), earlier != null ? earlier.position() : position, null, phrase);
        }
        line.incomplete = true;
    }

    static DeferredMessage missingCommand(CommandFrame frame) {
        MistypedCommand mistyped = ErrorHints.mistypedCommand(frame, frame.scope);
        return expectingCommand(new DeferredMessage("error.missing-command"), frame.scope)
                .suggesting(mistyped == null ? null : mistyped.command());
    }

    private static DeferredMessage expectingCommand(DeferredMessage phrase, CompiledCommand scope) {
        List<String> names = scope.shownChildNames(false);
        return names.isEmpty() ? phrase : new DeferredMessage("phrase.expecting", phrase, DeferredMessage.anyOf(names));
    }

    /** Shows the attached form where that is the cure: the option demands it, or the value looks like an option. */
    static DeferredMessage missingValue(CompiledCommand scope, Token token, @Nullable String next) {
        Slot slot = token.slot();
        int needed = slot.option().effectiveArity().min();
        DeferredMessage plain = needed > 1
                ? new DeferredMessage("error.missing-values", token.quoted(), needed, token.textCount())
                : new DeferredMessage("error.missing-value", token.quoted());
        List<String> separators = scope.syntax.separators();
        if (token.textCount() > 0 || (separators.isEmpty() && !slot.option().isAttached())) {
            return plain;
        }
        String form = token.spelling + (separators.isEmpty() ? "" : separators.get(0));
        if (next == null || slot.option().isAttached() || slot.isSecret() || !slot.allows(next)) {
            return new DeferredMessage(
                    "error.value-form", plain, form + "<" + slot.parameter().effectiveLabel() + ">");
        }
        String shown = SecretMasker.shownWord(scope, next);
        RecognizedOption spelled = OptionRecognizer.spell(scope, next);
        for (RecognizedOption piece = spelled; piece != null; piece = piece.next) {
            if (piece.value != null && piece.name != null && piece.name.slot != null && piece.name.slot.isSecret()) {
                shown = SecretMasker.maskedAfter(next, next.length() - piece.value.length());
            }
        }
        return new DeferredMessage("error.value-is-option", plain, shown, form + shown);
    }
}
