package dev.cliparser.internal.scan;

import dev.cliparser.Problem.Kind;
import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.OptionName;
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

/** Builds the errors for unknown or missing subcommands, and for missing option values. */
final class ScanErrors {
    private ScanErrors() {}

    static void unknownCommand(
            ParseState state, SubcommandResolver subcommands, int position, String word, boolean masked) {
        CompiledCommand scope = state.last().scope;
        List<CompiledCommand> started = scope.syntax.abbreviations() ? subcommands.startedBy(word) : List.of();
        String shown = masked ? Texts.MASK : SecretMasker.shownWord(scope, word);
        if (started.size() > 1) {
            List<String> names =
                    started.stream().map(child -> child.command.name).toList();
            state.error(
                    Kind.AMBIGUOUS,
                    state.last(),
                    position,
                    null,
                    new DeferredMessage("error.ambiguous-command", shown, DeferredMessage.anyOf(names)));
        } else {
            DeferredMessage plain = new DeferredMessage("error.unknown-command", shown);
            DeferredMessage message = masked ? plain : plain.suggesting(word, scope.shownChildNames(true));
            message = message == plain ? ErrorHints.forSurplus(plain, state, state.last(), position, word) : message;
            MistypedCommand earlier = message == plain ? ErrorHints.mistypedCommand(state.last(), scope) : null;
            if (earlier != null) {
                message = new DeferredMessage("error.unknown-command", SecretMasker.shownWord(scope, earlier.text()))
                        .suggesting(earlier.command());
            } else if (message == plain) {
                message = expectingCommand(plain, scope);
            }
            state.error(
                    Kind.UNKNOWN_COMMAND, state.last(), earlier != null ? earlier.position() : position, null, message);
        }
        state.incomplete = true;
    }

    static DeferredMessage missingCommand(CommandFrame frame) {
        MistypedCommand mistyped = ErrorHints.mistypedCommand(frame, frame.scope);
        return expectingCommand(new DeferredMessage("error.missing-command"), frame.scope)
                .suggesting(mistyped == null ? null : mistyped.command());
    }

    private static DeferredMessage expectingCommand(DeferredMessage message, CompiledCommand scope) {
        List<String> names = scope.shownChildNames(false);
        return names.isEmpty()
                ? message
                : new DeferredMessage("phrase.expecting", message, DeferredMessage.anyOf(names));
    }

    /** Suggests the {@code --name=value} form if the option requires it, or if the value looks like an option. */
    static DeferredMessage missingValue(CompiledCommand scope, Token token, @Nullable String next) {
        Slot slot = token.slot();
        int needed = slot.option().effectiveArity().min();
        DeferredMessage plain = needed > 1
                ? new DeferredMessage("error.missing-values", token.quoted(), needed, token.textCount())
                : new DeferredMessage("error.missing-value", token.quoted());
        List<String> separators = OptionName.separatorsAfter(String.valueOf(token.spelling), scope.syntax);
        if (token.textCount() > 0
                || slot.option().until != null
                || (separators.isEmpty() && !slot.option().isAttached())) {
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
