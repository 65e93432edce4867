package dev.cliparser.internal.scan;

import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.OptionName;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.text.Credentials;
import dev.cliparser.internal.text.Suggestions;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Masks what may be a secret in an argument that matched no parameter. The secret options of all commands count. */
public final class SecretMasker {
    private SecretMasker() {}

    /** Returns an unexpected positional argument as a message may show it. */
    public static String shownWord(CompiledCommand scope, String word) {
        for (Slot argument : scope.arguments) {
            if (argument.isSecret()) {
                return Texts.MASK;
            }
        }
        int end = headEnd(scope, word);
        return hasSecretValue(scope, word, end) ? maskedAfter(word, end + 1) : Texts.shown(word);
    }

    /** Returns an unknown option as a message may show it. {@code meant} is the suggested name, if any. */
    static String shown(CompiledCommand scope, String argument, @Nullable OptionName meant) {
        int end = headEnd(scope, argument);
        int keep = hasSecretValue(scope, argument, end) ? end + 1 : argument.length();
        if (meant == null || (meant.slot != null && meant.slot.isSecret())) {
            for (String name : secretNames(scope)) {
                int valueStart = gluedValueStart(argument.substring(0, end), name);
                keep = valueStart < end ? Math.min(keep, valueStart) : keep;
            }
        }
        return keep < argument.length() ? maskedAfter(argument, keep) : Texts.shown(argument);
    }

    private static boolean hasSecretValue(CompiledCommand scope, String argument, int headEnd) {
        return headEnd < argument.length()
                && (isNearSecret(scope, argument.substring(0, headEnd))
                        || !Credentials.in(argument.substring(headEnd)).isEmpty());
    }

    static boolean isNearSecret(CompiledCommand scope, String head) {
        return secretNames(scope).stream().anyMatch(name -> Suggestions.isNear(head, name));
    }

    static String maskedAfter(String argument, int keep) {
        return Texts.shown(argument.substring(0, keep)) + Texts.MASK;
    }

    /** Where a value would begin in {@code --passwordVALUE} or {@code -xpVALUE}; the length if there is none. */
    private static int gluedValueStart(String head, String name) {
        String stem = Texts.stem(name);
        int start = head.length() - Texts.stem(head).length();
        if (stem.length() == 1) {
            int letter = start == name.length() - 1 ? head.indexOf(stem, start) : -1;
            return letter < 0 ? head.length() : letter + 1;
        }
        return !stem.isEmpty() && head.regionMatches(true, start, stem, 0, stem.length())
                ? start + stem.length()
                : head.length();
    }

    /** Returns where the name ends. A colon or a space counts too, since users type them in place of the separator. */
    private static int headEnd(CompiledCommand scope, String argument) {
        int end = OptionRecognizer.nameEnd(scope, argument);
        for (int at = 1; at < end; at++) {
            if ("=: ".indexOf(argument.charAt(at)) >= 0) {
                return at;
            }
        }
        return end;
    }

    private static List<String> secretNames(CompiledCommand scope) {
        List<String> names = new ArrayList<>();
        for (CompiledCommand any : scope.root().subtree()) {
            for (Slot slot : any.shape.members) {
                if (slot.option != null && slot.isSecret()) {
                    names.addAll(slot.option.effectiveNames());
                    names.addAll(slot.option.oldNames);
                }
            }
        }
        return names;
    }
}
