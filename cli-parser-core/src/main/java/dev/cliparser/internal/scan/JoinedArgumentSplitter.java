package dev.cliparser.internal.scan;

import dev.cliparser.Match;
import dev.cliparser.internal.convert.MatchCondition;
import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.OptionName;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.LimitExceededException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Splits one argument into joinable options and values. At each position it takes the longest piece after which the
 * rest can be split too. It works from the right, so no position is tried twice.
 */
final class JoinedArgumentSplitter {
    private static final int MOST_CHARACTERS = 4096;

    private final CompiledCommand scope;
    private final String argument;

    /** The argument, or as much of it as the limit allows. */
    private final String text;

    /** By start index: the first piece of the rest, if an option name came earlier in the argument and if none did. */
    private final @Nullable RecognizedOption[] afterName;

    private final @Nullable RecognizedOption[] beforeName;

    /** Only the chosen piece gets its value; the others would each copy the rest of the argument. */
    private final Map<RecognizedOption, Integer> valueStarts = new HashMap<>();

    /** Stands for what lies beyond the limit. */
    private final RecognizedOption beyond = new RecognizedOption(null, "", null);

    private JoinedArgumentSplitter(CompiledCommand scope, String argument) {
        this.scope = scope;
        this.argument = argument;
        this.text = argument.substring(0, Math.min(argument.length(), MOST_CHARACTERS));
        this.afterName = new RecognizedOption[text.length() + 1];
        this.beforeName = new RecognizedOption[text.length() + 1];
    }

    static @Nullable RecognizedOption spell(CompiledCommand scope, String argument) {
        return scope.joinables.isEmpty() && !scope.names.mayBegin(argument)
                ? null
                : new JoinedArgumentSplitter(scope, argument).cut();
    }

    private @Nullable RecognizedOption cut() {
        boolean tooLong = text.length() < argument.length();
        for (int start = text.length() - (tooLong ? 0 : 1); start >= 0; start--) {
            boolean nearLimit = tooLong && start > text.length() - scope.names.longest();
            afterName[start] = nearLimit ? beyond : piece(start, true);
            beforeName[start] = piece(start, false);
        }
        for (RecognizedOption piece = beforeName[0]; piece != null; piece = piece.next) {
            if (piece == beyond) {
                throw new LimitExceededException(new DeferredMessage("limit.joined"));
            }
            Integer valueStart = valueStarts.get(piece);
            if (valueStart != null) {
                piece.value =
                        OptionRecognizer.restAsValue(scope, argument, Objects.requireNonNull(piece.name), valueStart);
            }
        }
        return beforeName[0];
    }

    private @Nullable RecognizedOption piece(int start, boolean nameSeen) {
        int wordReach = start;
        for (Slot slot : scope.joinables) {
            wordReach = Math.max(wordReach, MatchCondition.reach(matchOf(slot), text, start));
        }
        int nameReach = Math.min(text.length(), start + scope.names.longest());
        @Nullable RecognizedOption[] afterWord = nameSeen ? afterName : beforeName;
        for (int end = Math.max(wordReach, nameReach); end > start; end--) {
            RecognizedOption piece = end <= nameReach ? option(start, end, nameSeen) : null;
            boolean restFits = afterWord[end] != null || (nameSeen && end == argument.length());
            if (piece == null && end <= wordReach && restFits && isWord(text.substring(start, end))) {
                piece = new RecognizedOption(null, text.substring(start, end), null);
                piece.next = afterWord[end];
            }
            if (piece != null) {
                return piece;
            }
        }
        return null;
    }

    private @Nullable RecognizedOption option(int start, int end, boolean nameSeen) {
        OptionName name = scope.names.findJoinable(text.substring(start, end), nameSeen);
        if (name == null) {
            return null;
        }
        if (name.takesValue()) {
            boolean glued =
                    end < argument.length() && OptionRecognizer.separatorLength(scope, name, argument, end) == 0;
            if (glued && name.slot().option().needsSeparator) {
                return null;
            }
            RecognizedOption piece = new RecognizedOption(name, name.text, null);
            valueStarts.put(piece, end);
            return piece;
        }
        if (afterName[end] == null && end < argument.length()) {
            return null;
        }
        RecognizedOption piece = new RecognizedOption(name, name.text, null);
        piece.next = afterName[end];
        return piece;
    }

    private boolean isWord(String piece) {
        for (Slot slot : scope.joinables) {
            if (slot.allows(piece)) {
                return true;
            }
        }
        return false;
    }

    private static Match matchOf(Slot slot) {
        return Objects.requireNonNull(slot.parameter().match);
    }
}
