package dev.cliparser.spring.internal.startup;

import dev.cliparser.Command;
import dev.cliparser.Inputs;
import dev.cliparser.Outcome;
import dev.cliparser.UsageError;
import dev.cliparser.UsageException;
import dev.cliparser.completion.Completion;
import dev.cliparser.completion.Shell;
import dev.cliparser.help.Manual;
import dev.cliparser.internal.text.Texts;
import dev.cliparser.spring.CliExitException;
import dev.cliparser.spring.internal.definition.ToolOptions;
import dev.cliparser.spring.internal.env.BuiltInNames;
import dev.cliparser.spring.internal.env.CommandLinePropertyFilter;
import dev.cliparser.spring.internal.exit.Exits;
import dev.cliparser.spring.internal.install.InstallOptionHandler;
import dev.cliparser.spring.internal.support.StarterMessages;
import dev.cliparser.spring.internal.tool.FailureText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers the hidden options that every application has. */
final class BuiltInOptionHandler {
    private static final String MAN_PAGES = BuiltInNames.DOCS + "=man:";

    private BuiltInOptionHandler() {}

    /**
     * How the run ends if the command line asks for something that follows from the definition alone. Like help, it
     * wins over errors.
     */
    static @Nullable CliExitException aboutDefinition(
            Command root, List<String> arguments, Inputs inputs, int usageStatus) {
        String live = Completion.answer(root, arguments);
        if (live != null) {
            return Exits.exception(helpOf(root, inputs), live, 0, false);
        }
        for (String argument : root.analyze(arguments, inputs).foreignArguments()) {
            String name = CommandLinePropertyFilter.nameOf(argument);
            if (argument.startsWith(MAN_PAGES) && !argument.equals(MAN_PAGES)) {
                return writeManPages(helpOf(root, inputs), argument.substring(MAN_PAGES.length()), usageStatus);
            }
            if (BuiltInNames.claims(name) && !name.equals(BuiltInNames.EXPLAIN)) {
                String text = textFor(argument, root, usageStatus);
                return text != null
                        ? Exits.exception(helpOf(root, inputs), text, 0, false)
                        : refusal(
                                helpOf(root, inputs),
                                argument,
                                name.equals(BuiltInNames.DOCS)
                                        ? BuiltInNames.DOCS + "=man|markdown|man:FOLDER"
                                        : BuiltInNames.SCRIPT + "=" + shellNames(),
                                usageStatus);
            }
        }
        return null;
    }

    /** Installs or uninstalls a tool if the command line asks for it, and tells how the run then ends. */
    static @Nullable CliExitException aboutInstalling(
            Command root, ToolOptions tool, List<String> arguments, Inputs inputs, int usageStatus) {
        // Uninstalling removes the jars from which help would load its texts.
        Outcome help = helpOf(root, inputs);
        try {
            String text = new InstallOptionHandler(root, tool, inputs, usageStatus).handle(arguments);
            return text == null ? null : Exits.exception(help, text, 0, false);
        } catch (UsageException wrong) {
            return Exits.exception(
                    help,
                    root.message("help.error", root, Texts.harmless(String.valueOf(wrong.getMessage()))) + "\n",
                    usageStatus,
                    true);
        }
    }

    /** How the run ends if the command line asks to be explained. */
    static @Nullable CliExitException aboutLine(Outcome outcome, int usageStatus) {
        for (String argument : outcome.analysis().foreignArguments()) {
            if (CommandLinePropertyFilter.nameOf(argument).equals(BuiltInNames.EXPLAIN)) {
                int status = outcome instanceof UsageError ? usageStatus : 0;
                return switch (argument.substring(BuiltInNames.EXPLAIN.length())) {
                    case "", "=text" -> Exits.exception(outcome, explanation(outcome), status, false);
                    case "=json" -> Exits.exception(outcome, outcome.toJson() + "\n", status, false);
                    default -> refusal(outcome, argument, BuiltInNames.EXPLAIN + "=text|json", usageStatus);
                };
            }
        }
        return null;
    }

    private static @Nullable String textFor(String argument, Command root, int usageStatus) {
        for (Shell shell : Shell.values()) {
            if (argument.equals(BuiltInNames.SCRIPT + "=" + Texts.shownName(shell))) {
                return Completion.script(root, shell);
            }
        }
        return switch (argument) {
            case BuiltInNames.DOCS + "=man" -> Manual.man(root, usageStatus);
            case BuiltInNames.DOCS + "=markdown" -> Manual.markdown(root);
            default -> null;
        };
    }

    /** The run ends with the files' paths, one on each line. */
    private static CliExitException writeManPages(Outcome help, String folder, int usageStatus) {
        Command root = help.command().root();
        StringBuilder written = new StringBuilder();
        try {
            Path target = Path.of(folder);
            if (!Files.isDirectory(target)) {
                Files.createDirectories(target);
            }
            for (Map.Entry<String, String> page :
                    Manual.manPages(root, usageStatus).entrySet()) {
                written.append(Files.writeString(target.resolve(page.getKey()), page.getValue()))
                        .append('\n');
            }
        } catch (IOException | InvalidPathException e) {
            String reason = StarterMessages.get("docs.failed", FailureText.of(e, null));
            return Exits.exception(help, root.message("help.error", root, reason) + "\n", 1, true);
        }
        return Exits.exception(help, written.toString(), 0, false);
    }

    private static String shellNames() {
        return Stream.of(Shell.values()).map(Texts::shownName).collect(Collectors.joining("|"));
    }

    private static Outcome helpOf(Command root, Inputs inputs) {
        return root.parse(
                root.helpNames().isEmpty() ? List.of() : root.helpNames().subList(0, 1), inputs);
    }

    private static CliExitException refusal(Outcome outcome, String argument, String form, int status) {
        Command root = outcome.command().root();
        String reason = root.message("value.expected", form);
        String message = root.message(
                "error.refused", root.message("phrase.quoted", CommandLinePropertyFilter.nameOf(argument)), reason);
        return Exits.exception(outcome, root.message("help.error", root, message) + "\n", status, true);
    }

    /** A record's or a callback's rejection comes after the analysis, which therefore does not list it. */
    private static String explanation(Outcome outcome) {
        String dump = outcome.analysis().toString();
        return outcome instanceof UsageError error
                        && !dump.contains(error.errors().get(0).message())
                ? dump + "\n" + error.text()
                : dump;
    }
}
