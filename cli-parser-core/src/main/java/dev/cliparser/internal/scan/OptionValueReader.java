package dev.cliparser.internal.scan;

import dev.cliparser.Arity;
import dev.cliparser.Problem.Kind;
import dev.cliparser.ValueType;
import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.OptionName;
import dev.cliparser.internal.grammar.OptionName.Role;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.SlotValue;
import dev.cliparser.internal.state.Token;
import dev.cliparser.internal.text.DeferredMessage;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes a token of one use of an option, taking its values from the arguments that follow. */
final class OptionValueReader {
    private final ParseState line;
    private final ArgumentStream stream;
    private final SubcommandResolver navigator;

    // The positions of a word that may be the value of a mistyped option, and of one that may be a secret.
    private int doubtful = -1;
    private int masked = -1;

    OptionValueReader(ParseState line, ArgumentStream stream, SubcommandResolver navigator) {
        this.line = line;
        this.stream = stream;
        this.navigator = navigator;
    }

    void take(OptionName name, RecognizedOption spelling) {
        if (name.role != Role.PLAIN && spelling.value != null) {
            line.error(
                    Kind.INVALID_VALUE,
                    line.last(),
                    stream.position(),
                    name.slot,
                    new DeferredMessage("error.takes-no-value", spelling.typed));
            line.incomplete |= name.slot == null;
            return;
        }
        line.helpAsked |= name.role == Role.HELP;
        line.versionAsked |= name.role == Role.VERSION;
        if (name.slot == null) {
            return;
        }
        ParameterSpec option = name.slot.option();
        Token token = read(name, spelling.typed, spelling.value, option.greedy);
        if (token.textCount() < option.effectiveArity().min() && name.role == Role.PLAIN) {
            // As with "mysql -p", a name with no value asks for it.
            if (line.isAnswered(name.slot) && token.textCount() == 0) {
                return;
            }
            token.broken = true;
            line.noteAnswerable(token.textCount() == 0 ? List.of(name.slot) : List.of());
            line.error(
                    Kind.MISSING_VALUE,
                    line.last(),
                    token.position,
                    name.slot,
                    ScanErrors.missingValue(scope(), token, stream.peek()));
            doubtful = option.isAttached() ? stream.position() + 1 : doubtful;
        } else if (option.terminal) {
            line.terminal |= !(name.slot.isBoolean() && SlotValue.isFalse(token.effectiveTexts()));
        } else if (option.type == ValueType.ARG_FILE && token.textCount() > 0) {
            stream.include(token.text(0));
        }
        if (option.isSecret() && token.textCount() == 0) {
            masked = stream.position() + 1;
        }
        line.add(frameOf(name.slot), token);
    }

    /** Goes on as if a mistyped or misplaced option were right, so that its values and its absence are no news. */
    void pretend(OptionName name, boolean hasValue) {
        if (name.slot == null) {
            line.incomplete = true;
            return;
        }
        // Never greedily: a guess must not swallow a wish for help.
        Token token = read(name, name.text, hasValue ? "" : null, false);
        token.broken = true;
        token.doubtful = true;
        line.incomplete |= name.slot.option().terminal || name.slot.option().type == ValueType.ARG_FILE;
        line.excuse(name.slot);
        if (token.textCount() == 0 && name.takesValue()) {
            doubtNext(name.slot.isSecret());
        }
        // The matcher needs it to pick the same alternative as the right spelling would.
        if (name.slot.inPattern && line.last().enclosing(name.slot.scope) != null) {
            line.add(frameOf(name.slot), token);
        }
    }

    void doubtNext(boolean secret) {
        doubtful = stream.position() + 1;
        masked = secret ? doubtful : masked;
    }

    boolean isDoubtful() {
        return doubtful == stream.position();
    }

    boolean isMasked() {
        return masked == stream.position();
    }

    private Token read(OptionName name, String typed, @Nullable String attached, boolean greedy) {
        Slot slot = name.slot();
        Token token = new Token(stream.position(), typed, slot);
        token.negated = name.role == Role.NEGATION;
        Arity arity = token.negated ? Arity.NONE : slot.option().effectiveArity();
        if (attached != null) {
            token.attached = true;
            token.addText(attached);
        } else if (slot.option().isAttached()) {
            return token;
        }
        while (token.textCount() < arity.min() && mustTake(slot, greedy, stream.peek())) {
            token.addText(Objects.requireNonNull(stream.next()));
        }
        while (attached == null
                && token.textCount() >= arity.min()
                && token.textCount() < arity.max()
                && mayTake(slot, stream.peek())) {
            token.addText(Objects.requireNonNull(stream.next()));
        }
        return token;
    }

    private boolean mustTake(Slot slot, boolean greedy, @Nullable String next) {
        if (next == null) {
            return false;
        }
        return (greedy && slot.allows(next)) || (!next.equals("--") && OptionRecognizer.spell(scope(), next) == null);
    }

    private boolean mayTake(Slot slot, @Nullable String next) {
        return next != null
                && !next.equals("--")
                && !ArgumentScanner.namesFile(scope(), next)
                && !ArgumentScanner.looksLikeOption(navigator, scope(), next)
                && !navigator.isCommandName(next)
                && slot.allows(next)
                && OptionRecognizer.spell(scope(), next) == null;
    }

    private CommandFrame frameOf(Slot slot) {
        return Objects.requireNonNull(line.last().enclosing(slot.scope));
    }

    private CompiledCommand scope() {
        return line.last().scope;
    }
}
