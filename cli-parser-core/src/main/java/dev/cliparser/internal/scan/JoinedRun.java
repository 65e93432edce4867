package dev.cliparser.internal.scan;

import dev.cliparser.Match;
import dev.cliparser.internal.convert.Filter;
import dev.cliparser.internal.grammar.Name;
import dev.cliparser.internal.grammar.Scope;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.text.LimitExceeded;
import dev.cliparser.internal.text.Phrase;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Cuts an argument into joinable pieces: at each place the longest one after which the rest can be cut too. It works
 * from the right, so no place is tried twice.
 */
final class JoinedRun {
    private static final int MOST_CHARACTERS = 4096;

    private final Scope scope;
    private final String argument;

    /** The argument, or as much of it as the limit allows. */
    private final String text;

    /** By start: the first piece of the rest, where a name has come before and where none has. */
    private final @Nullable Spelling[] afterName;

    private final @Nullable Spelling[] beforeName;

    /** Only the chosen piece gets its value; the others would each copy the rest of the argument. */
    private final Map<Spelling, Integer> valueStarts = new HashMap<>();

    /** Stands for what lies beyond the limit. */
    private final Spelling beyond = new Spelling(null, "", null);

    private JoinedRun(Scope scope, String argument) {
        this.scope = scope;
        this.argument = argument;
        this.text = argument.substring(0, Math.min(argument.length(), MOST_CHARACTERS));
        this.afterName = new Spelling[text.length() + 1];
        this.beforeName = new Spelling[text.length() + 1];
    }

    static @Nullable Spelling spell(Scope scope, String argument) {
        return scope.joinables.isEmpty() && !scope.names.mayBegin(argument)
                ? null
                : new JoinedRun(scope, argument).cut();
    }

    private @Nullable Spelling cut() {
        boolean tooLong = text.length() < argument.length();
        for (int start = text.length() - (tooLong ? 0 : 1); start >= 0; start--) {
            boolean nearLimit = tooLong && start > text.length() - scope.names.longest();
            afterName[start] = nearLimit ? beyond : piece(start, true);
            beforeName[start] = piece(start, false);
        }
        for (Spelling piece = beforeName[0]; piece != null; piece = piece.next) {
            if (piece == beyond) {
                throw new LimitExceeded(new Phrase("limit.joined"));
            }
            Integer valueStart = valueStarts.get(piece);
            if (valueStart != null) {
                piece.value = Speller.restAsValue(scope, argument, Objects.requireNonNull(piece.name), valueStart);
            }
        }
        return beforeName[0];
    }

    private @Nullable Spelling piece(int start, boolean nameSeen) {
        int wordReach = start;
        for (Slot slot : scope.joinables) {
            wordReach = Math.max(wordReach, Filter.reach(matchOf(slot), text, start));
        }
        int nameReach = Math.min(text.length(), start + scope.names.longest());
        @Nullable Spelling[] afterWord = nameSeen ? afterName : beforeName;
        for (int end = Math.max(wordReach, nameReach); end > start; end--) {
            Spelling piece = end <= nameReach ? option(start, end, nameSeen) : null;
            boolean restFits = afterWord[end] != null || (nameSeen && end == argument.length());
            if (piece == null && end <= wordReach && restFits && isWord(text.substring(start, end))) {
                piece = new Spelling(null, text.substring(start, end), null);
                piece.next = afterWord[end];
            }
            if (piece != null) {
                return piece;
            }
        }
        return null;
    }

    private @Nullable Spelling option(int start, int end, boolean nameSeen) {
        Name name = scope.names.findJoinable(text.substring(start, end), nameSeen);
        if (name == null) {
            return null;
        }
        if (name.takesValue()) {
            boolean glued = end < argument.length() && Speller.separatorLength(scope, argument, end) == 0;
            if (glued && name.slot().option().needsSeparator()) {
                return null;
            }
            Spelling piece = new Spelling(name, name.text, null);
            valueStarts.put(piece, end);
            return piece;
        }
        if (afterName[end] == null && end < argument.length()) {
            return null;
        }
        Spelling piece = new Spelling(name, name.text, null);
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
        return Objects.requireNonNull(slot.parameter().match());
    }
}
