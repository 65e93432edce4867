package dev.cliparser.internal.scan;

import dev.cliparser.Arity;
import dev.cliparser.Option;
import dev.cliparser.Problem.Kind;
import dev.cliparser.ValueType;
import dev.cliparser.internal.grammar.Name;
import dev.cliparser.internal.grammar.Scope;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.line.Cell;
import dev.cliparser.internal.line.Frame;
import dev.cliparser.internal.line.Line;
import dev.cliparser.internal.line.Token;
import dev.cliparser.internal.text.Phrase;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes a token of one use of an option, taking its values from the arguments that follow. */
final class OptionReader {
    private final Line line;
    private final ArgumentStream stream;
    private final Navigator navigator;

    // The positions of a word that may be the value of a mistyped option, and of one that may be a secret.
    private int doubtful = -1;
    private int masked = -1;

    OptionReader(Line line, ArgumentStream stream, Navigator navigator) {
        this.line = line;
        this.stream = stream;
        this.navigator = navigator;
    }

    void take(Name name, Spelling spelling) {
        if (name.role != Name.PLAIN && spelling.value != null) {
            line.error(
                    Kind.INVALID_VALUE,
                    line.last(),
                    stream.position(),
                    name.slot,
                    new Phrase("error.takes-no-value", spelling.typed));
            line.incomplete |= name.slot == null;
            return;
        }
        line.helpAsked |= name.role == Name.HELP;
        line.versionAsked |= name.role == Name.VERSION;
        if (name.slot == null) {
            return;
        }
        Option<?> option = name.slot.option();
        Token token = read(name, spelling.typed, spelling.value, option.greedy());
        if (token.textCount() < option.arity().min() && name.role == Name.PLAIN) {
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
                    Strays.missingValue(scope(), token, stream.peek()));
            doubtful = option.attached() ? stream.position() + 1 : doubtful;
        } else if (option.terminal()) {
            line.terminal |= !(name.slot.isBoolean() && Cell.isFalse(token.effectiveTexts()));
        } else if (option.type() == ValueType.ARG_FILE && token.textCount() > 0) {
            stream.include(token.text(0));
        }
        if (option.secret() && token.textCount() == 0) {
            masked = stream.position() + 1;
        }
        line.add(frameOf(name.slot), token);
    }

    /** Goes on as if a mistyped or misplaced option were right, so that its values and its absence are no news. */
    void pretend(Name name, boolean hasValue) {
        if (name.slot == null) {
            line.incomplete = true;
            return;
        }
        // Never greedily: a guess must not swallow a wish for help.
        Token token = read(name, name.text, hasValue ? "" : null, false);
        token.broken = true;
        token.doubtful = true;
        line.incomplete |= name.slot.option().terminal() || name.slot.option().type() == ValueType.ARG_FILE;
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

    private Token read(Name name, String typed, @Nullable String attached, boolean greedy) {
        Slot slot = name.slot();
        Token token = new Token(stream.position(), typed, slot);
        token.negated = name.role == Name.NEGATION;
        Arity arity = token.negated ? Arity.NONE : slot.option().arity();
        if (attached != null) {
            token.attached = true;
            token.addText(attached);
        } else if (slot.option().attached()) {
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
        return (greedy && slot.allows(next)) || (!next.equals("--") && Speller.spell(scope(), next) == null);
    }

    private boolean mayTake(Slot slot, @Nullable String next) {
        return next != null
                && !next.equals("--")
                && !Scanner.namesFile(scope(), next)
                && !Scanner.looksLikeOption(navigator, scope(), next)
                && !navigator.isCommandName(next)
                && slot.allows(next)
                && Speller.spell(scope(), next) == null;
    }

    private Frame frameOf(Slot slot) {
        return Objects.requireNonNull(line.last().enclosing(slot.scope));
    }

    private Scope scope() {
        return line.last().scope;
    }
}
