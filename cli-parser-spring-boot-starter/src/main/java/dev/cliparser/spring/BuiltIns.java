package dev.cliparser.spring;

import dev.cliparser.Outcome;
import dev.cliparser.UsageError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The hidden options that every application has. */
final class BuiltIns {
    private static final String EXPLAIN = "--cli.explain";
    private static final List<String> NAMES = List.of(EXPLAIN, "--cli.docs", "--cli.completion");

    private BuiltIns() {}

    /** Whether an argument uses one of these names, rightly or not. */
    static boolean isReserved(String argument) {
        return NAMES.contains(SpringArguments.nameOf(argument));
    }

    static boolean claims(String argument) {
        return SpringArguments.nameOf(argument).equals(EXPLAIN);
    }

    /** How the run ends, if the line has one of these options. */
    static @Nullable CliExitException answer(Outcome outcome, int usageStatus) {
        for (String argument : outcome.analysis().foreignArguments()) {
            if (claims(argument)) {
                int status = outcome instanceof UsageError ? usageStatus : 0;
                return switch (argument.substring(EXPLAIN.length())) {
                    case "", "=text" -> new CliExitException(outcome, explanation(outcome), status, false);
                    case "=json" -> new CliExitException(outcome, outcome.toJson() + "\n", status, false);
                    default ->
                        new CliExitException(
                                outcome,
                                Messages.get("built-in.value", outcome.command().root(), EXPLAIN, "text, json") + "\n",
                                usageStatus,
                                true);
                };
            }
        }
        return null;
    }

    /** A record's or a callback's refusal comes after the analysis, which therefore does not list it. */
    private static String explanation(Outcome outcome) {
        String dump = outcome.analysis().toString();
        return outcome instanceof UsageError error
                        && !dump.contains(error.errors().get(0).message())
                ? dump + "\n" + error.text()
                : dump;
    }
}
