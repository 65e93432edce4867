package dev.cliparser.spring;

import dev.cliparser.Command;
import dev.cliparser.Inputs;
import dev.cliparser.Outcome;
import dev.cliparser.UsageError;
import dev.cliparser.completion.Completion;
import dev.cliparser.completion.Shell;
import dev.cliparser.help.Manual;
import dev.cliparser.internal.text.NearMiss;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The hidden options that every application has. */
final class BuiltIns {
    private static final String PREFIX = "--cli.";
    private static final String EXPLAIN = "--cli.explain";
    private static final String DOCS = "--cli.docs";
    private static final String SCRIPT = "--cli.completion";

    /** What a completion script calls for live values. */
    private static final String LIVE = "--cli.complete";

    private static final List<String> NAMES = List.of(EXPLAIN, DOCS, SCRIPT, LIVE);

    private BuiltIns() {}

    static boolean claims(String argument) {
        return NAMES.contains(SpringArguments.nameOf(argument));
    }

    /** Whether a name is one of these, or a slip away from one. Spring would take it, and run for real what was to be explained. */
    static boolean resembles(String name) {
        if (!name.startsWith(PREFIX)) {
            return false;
        }
        for (String builtIn : NAMES) {
            if (NearMiss.isNear(name.substring(PREFIX.length()), builtIn.substring(PREFIX.length()))) {
                return true;
            }
        }
        return false;
    }

    static boolean mayBeAmong(List<String> arguments) {
        for (String argument : arguments) {
            if (claims(argument)) {
                return true;
            }
        }
        return false;
    }

    /** How the run ends if the line asks for something that follows from the definition alone. Like help, it wins over errors. */
    static @Nullable CliExitException aboutDefinition(
            Command root, List<String> arguments, Inputs inputs, int usageStatus) {
        String live = Completion.answer(root, arguments);
        if (live != null) {
            return new CliExitException(helpOf(root, inputs), live, 0, false);
        }
        for (String argument : root.analyze(arguments, inputs).foreignArguments()) {
            String name = SpringArguments.nameOf(argument);
            if (claims(name) && !name.equals(EXPLAIN)) {
                String text = textFor(argument, root);
                return text != null
                        ? new CliExitException(helpOf(root, inputs), text, 0, false)
                        : refusal(
                                helpOf(root, inputs),
                                argument,
                                name.equals(DOCS) ? DOCS + "=man|markdown" : SCRIPT + "=bash|zsh|fish",
                                usageStatus);
            }
        }
        return null;
    }

    /** How the run ends if the line asks to be explained. */
    static @Nullable CliExitException aboutLine(Outcome outcome, int usageStatus) {
        for (String argument : outcome.analysis().foreignArguments()) {
            if (SpringArguments.nameOf(argument).equals(EXPLAIN)) {
                int status = outcome instanceof UsageError ? usageStatus : 0;
                return switch (argument.substring(EXPLAIN.length())) {
                    case "", "=text" -> new CliExitException(outcome, explanation(outcome), status, false);
                    case "=json" -> new CliExitException(outcome, outcome.toJson() + "\n", status, false);
                    default -> refusal(outcome, argument, EXPLAIN + "=text|json", usageStatus);
                };
            }
        }
        return null;
    }

    private static @Nullable String textFor(String argument, Command root) {
        return switch (argument) {
            case DOCS + "=man" -> Manual.man(root);
            case DOCS + "=markdown" -> Manual.markdown(root);
            case SCRIPT + "=bash" -> Completion.script(root, Shell.BASH);
            case SCRIPT + "=zsh" -> Completion.script(root, Shell.ZSH);
            case SCRIPT + "=fish" -> Completion.script(root, Shell.FISH);
            default -> null;
        };
    }

    private static Outcome helpOf(Command root, Inputs inputs) {
        return root.parse(
                root.helpNames().isEmpty() ? List.of() : root.helpNames().subList(0, 1), inputs);
    }

    private static CliExitException refusal(Outcome outcome, String argument, String form, int status) {
        Command root = outcome.command().root();
        String reason = root.message("value.expected", form);
        String message =
                root.message("error.refused", root.message("phrase.quoted", SpringArguments.nameOf(argument)), reason);
        return new CliExitException(outcome, root.message("help.error", root, message) + "\n", status, true);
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
