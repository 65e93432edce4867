package dev.cliparser.internal.state;

import dev.cliparser.Problem.Kind;
import dev.cliparser.internal.convert.InvalidValueException;
import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.OptionName;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Suggestions;
import dev.cliparser.internal.text.Texts;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the likely cause of an error in an earlier argument, which was valid by itself. */
public final class ErrorHints {
    private static final int MOST_WORDS_TRIED = 20;

    /** A positional argument that is probably a mistyped subcommand. */
    public record MistypedCommand(int position, String text, String command) {}

    private ErrorHints() {}

    /**
     * Suggests {@code --all=no} if an argument was probably meant as the value of the option before it: {@code --all
     * no}.
     */
    public static DeferredMessage withAttachedForm(DeferredMessage error, ParseState state, int position, String word) {
        Token option = state.optionAt(position - 1);
        String name = option == null ? "" : String.valueOf(option.spelling);
        List<String> separators = OptionName.separatorsAfter(name, state.root().scope.syntax);
        if (option == null || separators.isEmpty() || !wouldTake(option, word)) {
            return error;
        }
        // The error masks what looks like a secret option with its value, such as "password=x".
        if (Stream.concat(Stream.of("=", ":", " "), separators.stream()).anyMatch(word::contains)) {
            return error;
        }
        return new DeferredMessage("error.attach-value", error, name, name + separators.get(0) + Texts.shown(word));
    }

    /** The same for an extra argument, or for one before it: in {@code --all no FILE}, "no" takes the file's place. */
    public static DeferredMessage forSurplus(
            DeferredMessage error, ParseState state, CommandFrame frame, int position, String word) {
        if (hasSecretArgument(frame)) {
            return error;
        }
        DeferredMessage hinted = withAttachedForm(error, state, position, word);
        int tried = state.errors.count() == 0 ? Math.min(frame.tokens.size(), MOST_WORDS_TRIED) : 0;
        for (int i = 0; i < tried && hinted.equals(error); i++) {
            Token earlier = frame.tokens.get(i);
            if (earlier.isWord() && earlier.position < position) {
                hinted = withAttachedForm(error, state, earlier.position, earlier.text(0));
            }
        }
        return hinted;
    }

    /** Finds the first positional argument that resembles a subcommand and stands where one is allowed; or null. */
    public static @Nullable MistypedCommand mistypedCommand(CommandFrame frame, CompiledCommand scope) {
        if (hasSecretArgument(frame)) {
            return null;
        }
        List<String> commands = scope.shownChildNames(true);
        int needed = scope.equals(frame.scope) ? scope.minWords : 0;
        int seen = 0;
        for (Token token : frame.tokens) {
            for (int i = 0; token.isWord() && i < token.textCount() && seen < MOST_WORDS_TRIED; i++) {
                String word = token.text(i);
                boolean open =
                        seen++ >= needed && !token.masked && !token.doubtful && frame.scope.literal(word) == null;
                String command = open && scope.child(word) == null ? Suggestions.of(word, commands) : null;
                if (command != null) {
                    return new MistypedCommand(token.position + i, word, command);
                }
            }
        }
        return null;
    }

    /**
     * PowerShell passes {@code -oout.txt} as {@code -oout .txt}. Adds the cure to the first error that such pieces
     * explain, naming only the option, since the value may be a secret.
     */
    public static void blamePowerShell(ParseState state, List<String> arguments) {
        for (Diagnostic error : state.errors.first()) {
            // The second piece may take the place of a later argument, which is then one too many.
            int reach = error.kind == Kind.UNEXPECTED_ARGUMENT ? MOST_WORDS_TRIED : 1;
            for (int at = error.position; at >= Math.max(0, error.position - reach); at--) {
                Token option = isCutAfter(arguments, state.indexOf(at)) ? state.optionAt(at) : null;
                // PowerShell sets this variable on every system.
                if (option != null && option.attached && state.inputs.env("PSModulePath") != null) {
                    String name = Texts.shown(String.valueOf(option.spelling));
                    state.errors.reword(error, new DeferredMessage("error.cut-at-dot", error.message, name));
                    return;
                }
            }
        }
    }

    private static boolean isCutAfter(List<String> arguments, int index) {
        if (index + 1 >= arguments.size() || !arguments.get(index + 1).startsWith(".")) {
            return false;
        }
        String first = arguments.get(index);
        // A path such as ./src is an argument of its own, unless it follows the likes of -Dhome=.
        boolean path = arguments.get(index + 1).matches("\\.\\.?([/\\\\].*)?");
        return first.matches("-[\\p{L}_?][^.:\\s]*") && (!path || first.endsWith("="));
    }

    private static boolean wouldTake(Token token, String word) {
        Slot slot = token.slot();
        ParameterSpec option = slot.option();
        boolean attachedOnly = option.isAttached() || slot.isBoolean() || slot.isCount();
        if (!attachedOnly || token.textCount() > 0 || token.negated || token.broken || slot.isSecret()) {
            return false;
        }
        try {
            slot.reader().filter(word);
            slot.reader().readUnchecked(slot.reader().declared(word));
            return true;
        } catch (InvalidValueException e) {
            return false;
        }
    }

    /** A hint reveals something about the argument, so there is none if that may be a secret. */
    private static boolean hasSecretArgument(CommandFrame frame) {
        return frame.scope.arguments.stream().anyMatch(Slot::isSecret);
    }
}
