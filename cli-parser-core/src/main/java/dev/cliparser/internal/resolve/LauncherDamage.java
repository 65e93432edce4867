package dev.cliparser.internal.resolve;

import dev.cliparser.Problem.Kind;
import dev.cliparser.ValueType;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.state.Diagnostic;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.Token;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.LocaleEncoding;
import dev.cliparser.internal.text.Texts;
import dev.cliparser.internal.text.Wildcards;
import java.io.File;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reports what {@code java.exe} has done to the arguments. It puts {@code ?} for each letter outside the system's code
 * page, and then expands wildcards, so that {@code 日本.txt} can become {@code ab.txt}.
 *
 * @param command the launcher's record of the arguments between those two steps, joined by blanks
 * @param patterns the words in it that have been expanded
 */
public record LauncherDamage(ParseState state, List<String> arguments, String command, List<String> patterns) {

    public static void report(ParseState state, List<String> arguments, String command) {
        List<String> given = arguments.stream()
                .flatMap(argument -> Stream.of(argument.split(" ", -1)))
                .toList();
        List<String> words = List.of(command.split(" ", -1));
        List<String> patterns = words.stream()
                .filter(word -> Wildcards.areIn(word)
                        && Collections.frequency(words, word) > Collections.frequency(given, word))
                .distinct()
                .toList();
        new LauncherDamage(state, arguments, command, patterns).report();
    }

    private void report() {
        boolean losesLetters = LocaleEncoding.lacksReplacement();
        for (String pattern : patterns) {
            List<String> files = arguments.stream()
                    .filter(argument -> isExpansionOf(pattern, argument))
                    .toList();
            if (!files.isEmpty() && losesLetters && pattern.contains("?")) {
                state.errors.add(diagnostic(null, lost(pattern, feedsSecret(files))));
            } else if (!files.isEmpty()) {
                checkExpansion(pattern, files);
            }
        }
        for (Token token : losesLetters ? state.matches() : List.<Token>of()) {
            token.texts().stream()
                    .filter(text -> text.contains("?") && command.contains(text))
                    .forEach(text -> checkQuestionMark(token, text));
        }
        for (String argument : losesLetters ? state.foreignArguments() : List.<String>of()) {
            if (argument.contains("??") && command.contains(argument)) {
                state.errors.add(diagnostic(null, lost(argument.split("=", 2)[0], false)));
            }
        }
    }

    /** Java also knows {@code [a-z]} and braces, so any file that is not in the record counts too. */
    private boolean isExpansionOf(String pattern, String argument) {
        // A pattern with blanks is cut in the record, so only the ends of the two can be compared.
        return Wildcards.matches(pattern, argument)
                || Wildcards.matches(pattern, argument.substring(argument.lastIndexOf(' ') + 1))
                || (new File(argument).exists()
                        && Collections.frequency(arguments, argument) > timesInRecord(argument));
    }

    private int timesInRecord(String argument) {
        return (command + " ").split(" " + Pattern.quote(argument) + "(?= )", -1).length - 1;
    }

    /** Files are welcome, but not as the value of an option that takes a text, nor where they are too many. */
    private void checkExpansion(String pattern, List<String> files) {
        DeferredMessage message =
                new DeferredMessage("windows.expanded", feedsSecret(files) ? Texts.MASK : Texts.shown(pattern));
        boolean isInError = state.errors.first().stream()
                .anyMatch(error -> error.position >= 0
                        && files.contains(
                                arguments.get(Math.min(state.indexOf(error.position), arguments.size() - 1))));
        Token misled = state.matches().stream()
                .filter(token -> !token.isWord()
                        && token.textCount() == 1
                        && files.contains(token.text(0))
                        && !isFile(token.slot()))
                .filter(token -> !(" " + command + " ").contains(" " + token.spelling + " " + token.text(0) + " "))
                .findFirst()
                .orElse(null);
        if (isInError || (misled != null && files.size() > 1)) {
            state.errors.add(diagnostic(misled, message));
        } else if (misled != null) {
            state.warnings.add(diagnostic(misled, message));
        }
    }

    /** One that ends a sentence or begins a URL's query was most likely typed. No file's name can hold one. */
    private void checkQuestionMark(Token token, String text) {
        if (isFile(token.slot()) || text.contains("??")) {
            state.errors.add(diagnostic(token, lost(text, token.isSecret())));
        } else if (text.matches("(?s).*\\?\\p{L}[^=]*") && !text.contains("://")) {
            state.warnings.add(diagnostic(token, lost(text, token.isSecret())));
        }
    }

    private boolean feedsSecret(List<String> files) {
        return state.matches().stream()
                .anyMatch(token -> token.isSecret() && !Collections.disjoint(token.texts(), files));
    }

    private static boolean isFile(Slot slot) {
        return WildcardExpansion.takesFiles(slot)
                || (slot.parameter != null && slot.parameter.type == ValueType.OUTPUT_FILE);
    }

    private static DeferredMessage lost(String text, boolean secret) {
        return new DeferredMessage(
                "windows.lost-letters",
                secret ? Texts.MASK : Texts.shown(text),
                System.getProperty("sun.jnu.encoding"));
    }

    private Diagnostic diagnostic(@Nullable Token token, DeferredMessage message) {
        return token == null
                ? new Diagnostic(Kind.INVALID_VALUE, state.last(), Diagnostic.NO_POSITION, null, message)
                : new Diagnostic(Kind.INVALID_VALUE, state.last(), token.position, token.slot(), message);
    }
}
