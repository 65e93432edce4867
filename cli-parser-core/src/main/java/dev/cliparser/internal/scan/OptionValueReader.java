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
import dev.cliparser.internal.state.Diagnostic;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.SlotValue;
import dev.cliparser.internal.state.Token;
import dev.cliparser.internal.text.DeferredMessage;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds the token for one occurrence of an option, taking its values from the arguments that follow. */
final class OptionValueReader {
    private final ParseState state;
    private final ArgumentStream stream;
    private final SubcommandResolver subcommands;

    // The positions of an argument that may be a mistyped option's value, and of one that may be a secret.
    private int doubtful = -1;
    private int masked = -1;

    OptionValueReader(ParseState state, ArgumentStream stream, SubcommandResolver subcommands) {
        this.state = state;
        this.stream = stream;
        this.subcommands = subcommands;
    }

    void take(OptionName name, RecognizedOption spelling) {
        if (name.role != Role.PLAIN && spelling.value != null) {
            state.error(
                    Kind.INVALID_VALUE,
                    state.last(),
                    stream.position(),
                    name.slot,
                    new DeferredMessage("error.takes-no-value", spelling.typed));
            state.incomplete |= name.slot == null;
            return;
        }
        if (name.role == Role.HELP) {
            state.askForHelp(name.text);
        }
        state.versionAsked |= name.role == Role.VERSION;
        if (name.slot == null) {
            return;
        }
        ParameterSpec option = name.slot.option();
        Token token = read(name, spelling.typed, spelling.value, option.greedy);
        if (name.successor != null) {
            DeferredMessage message = new DeferredMessage("warning.renamed", name.text, name.successor);
            state.warnings.add(new Diagnostic(Kind.DEPRECATED, state.last(), token.position, name.slot, message));
        }
        if (option.until != null && !readUntil(option.until, token, true)) {
            token.broken = true;
            state.incomplete = true;
            state.error(
                    Kind.MISSING_VALUE,
                    state.last(),
                    token.position,
                    name.slot,
                    new DeferredMessage("error.missing-end", token.quoted(), option.until));
        } else if (token.textCount() < option.effectiveArity().min() && name.role == Role.PLAIN) {
            // As with "mysql -p", an option that is given without its value prompts for it.
            if (state.isAnswered(name.slot) && token.textCount() == 0) {
                return;
            }
            token.broken = true;
            state.noteAnswerable(token.textCount() == 0 ? List.of(name.slot) : List.of());
            state.error(
                    Kind.MISSING_VALUE,
                    state.last(),
                    token.position,
                    name.slot,
                    ScanErrors.missingValue(scope(), token, stream.peek()));
            doubtful = option.isAttached() ? stream.position() + 1 : doubtful;
        } else if (option.terminal) {
            state.terminal |= !(name.slot.isBoolean() && SlotValue.isFalse(token.effectiveTexts()));
        } else if (option.type == ValueType.ARG_FILE && token.textCount() > 0) {
            stream.include(token.text(0));
        }
        if (option.isSecret() && token.textCount() == 0) {
            masked = stream.position() + 1;
        }
        state.add(frameOf(name.slot), token);
        if (option.readsStdinFor != null) {
            StdinValue.expect(state, frameOf(name.slot), token);
        }
    }

    /**
     * Continues as if a mistyped or misplaced option were correct, so that its values and its absence cause no further
     * errors.
     */
    void pretend(OptionName name, boolean hasValue) {
        if (name.slot == null) {
            state.incomplete = true;
            return;
        }
        // Never greedily: a guess must not swallow a help request.
        Token token = read(name, name.text, hasValue ? "" : null, false);
        String until = name.slot.option().until;
        if (until != null) {
            state.incomplete |= !readUntil(until, token, false);
        }
        token.broken = true;
        token.doubtful = true;
        state.incomplete |= name.slot.option().terminal || name.slot.option().type == ValueType.ARG_FILE;
        state.excuse(name.slot);
        state.incomplete |= name.slot.option().readsStdinFor != null;
        if (token.textCount() == 0 && name.takesValue()) {
            doubtNext(name.slot.isSecret());
        }
        // The matcher needs the token to pick the same alternative as for the correct name.
        if (name.slot.inPattern && state.last().enclosing(name.slot.scope) != null) {
            state.add(frameOf(name.slot), token);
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
        }
        if (slot.option().until != null || (attached == null && slot.option().isAttached())) {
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

    /** Takes the arguments before a word, and drops the word. Returns whether it came. */
    private boolean readUntil(String word, Token token, boolean evenHelp) {
        for (String next = stream.peek(); next != null; next = stream.peek()) {
            if (!evenHelp && scope().helpNames().contains(next)) {
                return false;
            }
            stream.next();
            if (next.equals(word)) {
                return true;
            }
            token.addText(next);
        }
        return false;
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
                && !ArgumentScanner.looksLikeOption(subcommands, scope(), next)
                && !subcommands.isCommandName(next)
                && slot.allows(next)
                && OptionRecognizer.spell(scope(), next) == null;
    }

    private CommandFrame frameOf(Slot slot) {
        return Objects.requireNonNull(state.last().enclosing(slot.scope));
    }

    private CompiledCommand scope() {
        return state.last().scope;
    }
}
