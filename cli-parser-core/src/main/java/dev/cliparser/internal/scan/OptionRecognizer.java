package dev.cliparser.internal.scan;

import dev.cliparser.internal.grammar.CompiledCommand;
import dev.cliparser.internal.grammar.OptionName;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.LimitExceededException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the options that an argument matches. It tries an exact name, an abbreviation, a cluster and joined options, in
 * that order.
 */
final class OptionRecognizer {
    private OptionRecognizer() {}

    static @Nullable RecognizedOption spell(CompiledCommand scope, String argument) {
        if (isNumeric(scope, argument)) {
            return null;
        }
        RecognizedOption spelling = null;
        if (scope.names.mayBegin(argument)) {
            spelling = byName(scope, argument);
            if (spelling == null && scope.syntax.abbreviations()) {
                List<OptionName> names = abbreviated(scope, argument);
                spelling = names.size() == 1 ? cut(scope, argument, names.get(0), nameEnd(scope, argument)) : null;
            }
            if (spelling == null && scope.syntax.clusters()) {
                spelling = cluster(scope, argument);
            }
        }
        return spelling == null && scope.hasJoinableOption ? JoinedArgumentSplitter.spell(scope, argument) : spelling;
    }

    /**
     * Whether an argument such as {@code -5} stands for the numeric option. {@link #spell} passes it over, so that it
     * can still be another option's value.
     */
    static boolean isNumeric(CompiledCommand scope, String argument) {
        boolean numeric = scope.numeric != null && argument.length() > 1 && argument.charAt(0) == '-';
        for (int i = 1; numeric && i < argument.length(); i++) {
            numeric = argument.charAt(i) >= '0' && argument.charAt(i) <= '9';
        }
        return numeric && scope.names.find(argument) == null && scope.literal(argument) == null;
    }

    /** A whole name, or a name, a separator and a value. */
    static @Nullable RecognizedOption byName(CompiledCommand scope, String argument) {
        OptionName name = scope.names.find(argument);
        if (name != null) {
            return new RecognizedOption(name, argument, null);
        }
        for (int end = 1; end < argument.length() && end <= scope.names.longest(); end++) {
            boolean separated = separatorLength(scope.syntax.separators(), argument, end) > 0
                    || separatorLength(scope.syntax.shortSeparators(), argument, end) > 0;
            name = separated ? scope.names.find(argument.substring(0, end)) : null;
            if (name != null && separatorLength(scope, name, argument, end) > 0) {
                return cut(scope, argument, name, end);
            }
        }
        return null;
    }

    /** Whether an argument would match an option, had a word processor not replaced its dashes. */
    static boolean hasTypographicDash(CompiledCommand scope, String argument) {
        if (argument.length() < 2 || !isTypographicDash(argument.charAt(0))) {
            return false;
        }
        String rest = argument.substring(isTypographicDash(argument.charAt(1)) || argument.charAt(1) == '-' ? 2 : 1);
        return byName(scope, "-" + rest) != null || byName(scope, "--" + rest) != null;
    }

    private static boolean isTypographicDash(char c) {
        return (c >= 0x2010 && c <= 0x2015) || c == 0x2212 || c == 0xfe63 || c == 0xff0d;
    }

    /** Returns the names that an argument, without its value, abbreviates. */
    static List<OptionName> abbreviated(CompiledCommand scope, String argument) {
        int end = scope.syntax.abbreviations() && argument.startsWith("--") ? nameEnd(scope, argument) : 0;
        return end > 2 && end <= scope.names.longest() ? scope.names.startedBy(argument.substring(0, end)) : List.of();
    }

    static @Nullable RecognizedOption cluster(CompiledCommand scope, String argument) {
        String prefix = scope.names.prefixOf(argument);
        if (prefix == null) {
            return null;
        }
        RecognizedOption first = null;
        RecognizedOption last = null;
        int at = prefix.length();
        for (int letters = 1; at < argument.length(); letters++) {
            int end = at + Character.charCount(argument.codePointAt(at));
            OptionName name = scope.names.find(prefix + argument.substring(at, end));
            if (name == null) {
                return null;
            }
            if (letters > LimitExceededException.MOST_ARGUMENTS) {
                throw new LimitExceededException(new DeferredMessage("limit.arguments"));
            }
            String value = restAsValue(scope, argument, name, end);
            if (value != null
                    && name.slot != null
                    && name.slot.option().needsSeparator
                    && separatorLength(scope, name, argument, end) == 0) {
                return null;
            }
            RecognizedOption letter = new RecognizedOption(name, name.text, value);
            if (last == null) {
                first = letter;
            } else {
                last.next = letter;
            }
            last = letter;
            at = value == null ? end : argument.length();
        }
        return first;
    }

    /** What follows a name that ends at {@code end}, if that is its value. */
    static @Nullable String restAsValue(CompiledCommand scope, String argument, OptionName name, int end) {
        int separator = separatorLength(scope, name, argument, end);
        return separator > 0 || (name.takesValue() && end < argument.length())
                ? argument.substring(end + separator)
                : null;
    }

    /** Where the first separator stands, or the length if there is none. */
    static int nameEnd(CompiledCommand scope, String argument) {
        int end = Math.min(1, argument.length());
        while (end < argument.length() && separatorLength(scope.syntax.separators(), argument, end) == 0) {
            end++;
        }
        return end;
    }

    /** The length of the separator after a name that ends at an index; 0 if there is none. */
    static int separatorLength(CompiledCommand scope, OptionName name, String argument, int at) {
        return separatorLength(OptionName.separatorsAfter(name.text, scope.syntax), argument, at);
    }

    private static int separatorLength(List<String> separators, String argument, int at) {
        int length = 0;
        for (int i = 0; i < separators.size(); i++) {
            String separator = separators.get(i);
            length = separator.length() > length && argument.startsWith(separator, at) ? separator.length() : length;
        }
        return length;
    }

    private static RecognizedOption cut(CompiledCommand scope, String argument, OptionName name, int end) {
        return new RecognizedOption(name, argument.substring(0, end), restAsValue(scope, argument, name, end));
    }
}
