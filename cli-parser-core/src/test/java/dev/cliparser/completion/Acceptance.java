package dev.cliparser.completion;

import dev.cliparser.Command;
import dev.cliparser.Help;
import dev.cliparser.Outcome;
import dev.cliparser.Problem;
import dev.cliparser.Problem.Kind;
import dev.cliparser.UsageError;
import dev.cliparser.Version;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What it means that the parser accepts a command line that is not finished yet. Something may still be missing. An
 * option may be given twice, or with something that {@code conflicts} or the synopsis excludes, since completion does
 * not look for that.
 */
final class Acceptance {
    private Acceptance() {}

    /** The errors of a line whose last word was just completed, and may still get a value attached. */
    static List<String> errors(Command command, List<String> words) {
        return problems(command, words)
                .filter(problem -> problem.kind() != Kind.MISSING_VALUE || problem.index() != words.size() - 1)
                .filter(problem -> isIncurable(problem, command, words))
                .map(Problem::message)
                .toList();
    }

    /** Whether more words may follow. After help or the version they would prove nothing, as those hide errors. */
    static boolean mayGoOn(Command command, List<String> words) {
        Outcome outcome = command.parse(words, Map.of());
        return !(outcome instanceof Help || outcome instanceof Version)
                && problems(command, words).noneMatch(problem -> isIncurable(problem, command, words));
    }

    private static boolean isIncurable(Problem problem, Command command, List<String> words) {
        return switch (problem.kind()) {
            case MISSING_OPTION, MISSING_ARGUMENT, MISSING_COMMAND, REPEATED, CONFLICT -> false;
            case MISSING_VALUE ->
                problems(
                                command,
                                Stream.concat(words.stream(), Stream.of("1", "1"))
                                        .toList())
                        .anyMatch(other -> other.kind() == problem.kind() && other.index() == problem.index());
            default -> !problem.message().contains("cannot be used with");
        };
    }

    private static Stream<Problem> problems(Command command, List<String> words) {
        return command.parse(words, Map.of()) instanceof UsageError error ? error.errors().stream() : Stream.empty();
    }
}
