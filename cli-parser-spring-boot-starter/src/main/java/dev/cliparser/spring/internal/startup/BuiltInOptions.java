package dev.cliparser.spring.internal.startup;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.Inputs;
import dev.cliparser.Outcome;
import dev.cliparser.UsageError;
import dev.cliparser.UsageException;
import dev.cliparser.completion.Completion;
import dev.cliparser.completion.Shell;
import dev.cliparser.help.Manual;
import dev.cliparser.internal.text.MessageFormatter;
import dev.cliparser.internal.text.Texts;
import dev.cliparser.spring.internal.definition.Definition;
import dev.cliparser.spring.internal.definition.ToolOptions;
import dev.cliparser.spring.internal.env.BuiltInNames;
import dev.cliparser.spring.internal.env.SpringArguments;
import dev.cliparser.spring.internal.exit.Ending;
import dev.cliparser.spring.internal.exit.Endings;
import dev.cliparser.spring.internal.exit.FailureText;
import dev.cliparser.spring.internal.install.InstallOptionHandler;
import dev.cliparser.spring.internal.install.ToolManual;
import dev.cliparser.spring.internal.reading.CommandLineReader;
import dev.cliparser.spring.internal.reading.ValueSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Answers the hidden options that every application has. Like help, they win over errors. */
record BuiltInOptions(Command root, Endings endings, ValueSources sources) {
    private static final String MAN_PAGES = BuiltInNames.DOCS + "=man:";

    /** Gives a manual or a completion script, or installs. Null if none is asked for, or it needs the config files. */
    @Nullable
    Ending answer(CommandLineReader reader, Definition definition, Analysis analysis) {
        for (String argument : analysis.foreignArguments()) {
            if (BuiltInNames.asksForText(argument)) {
                boolean lacksVersion = sources.await(ValueSources.Awaited.BOOT) && !definition.hasFixedVersion();
                return lacksVersion && argument.startsWith(BuiltInNames.DOCS) ? null : describe(argument, definition);
            }
        }
        return sources.lackConfigFiles() ? null : install(analysis, reader.arguments());
    }

    private Ending describe(String argument, Definition definition) {
        ToolManual manual =
                new ToolManual(root, definition.tool(), sources.settings().usageExitCode());
        Outcome help = helpRequest();
        if (argument.startsWith(MAN_PAGES) && !argument.equals(MAN_PAGES)) {
            return writeManPages(help, manual, argument.substring(MAN_PAGES.length()));
        }
        StringJoiner shells = new StringJoiner("|", "=", "");
        for (Shell shell : Shell.values()) {
            if (argument.equals(BuiltInNames.SCRIPT + "=" + Texts.shownName(shell))) {
                return endings.answer(help, Completion.script(root, shell));
            }
            shells.add(Texts.shownName(shell));
        }
        return switch (argument) {
            case BuiltInNames.DOCS + "=man" -> endings.answer(help, manual.page());
            case BuiltInNames.DOCS + "=markdown" -> endings.answer(help, Manual.markdown(root));
            default ->
                SpringArguments.nameOf(argument).equals(BuiltInNames.DOCS)
                        ? misuse(help, argument, BuiltInNames.DOCS + "=man|markdown|man:FOLDER")
                        : misuse(help, argument, BuiltInNames.SCRIPT + shells);
        };
    }

    /** The run ends with the files' paths, one on each line. */
    private Ending writeManPages(Outcome help, ToolManual manual, String folder) {
        StringBuilder written = new StringBuilder();
        try {
            Path target = Path.of(folder);
            if (!Files.isDirectory(target)) {
                Files.createDirectories(target);
            }
            for (Map.Entry<String, String> page : manual.pages().entrySet()) {
                written.append(Files.writeString(target.resolve(page.getKey()), page.getValue()))
                        .append('\n');
            }
        } catch (IOException | InvalidPathException e) {
            String reason = new FailureText(MessageFormatter.of(root.messages())).of(e, null);
            return endings.error(help, root.message("docs.failed", reason), false);
        }
        return endings.answer(help, written.toString());
    }

    private @Nullable Ending install(Analysis analysis, List<String> arguments) {
        ToolOptions tool = endings.tool();
        if (tool == null || !BuiltInNames.askAboutDefinition(analysis.foreignArguments(), true)) {
            return null;
        }
        // Uninstalling removes the jars from which help would load its texts.
        Outcome help = helpRequest();
        try {
            return endings.answer(
                    help,
                    new InstallOptionHandler(
                                    root,
                                    tool,
                                    sources.variables(),
                                    sources.settings().usageExitCode())
                            .handle(arguments, analysis));
        } catch (UsageException wrong) {
            return endings.error(help, String.valueOf(wrong.getMessage()), true);
        }
    }

    /** Explains the command line, if it asks for that. */
    @Nullable
    Ending explain(Outcome outcome) {
        String argument = BuiltInNames.explanationAmong(outcome.analysis().foreignArguments());
        if (argument == null) {
            return null;
        }
        return switch (argument.substring(BuiltInNames.EXPLAIN.length())) {
            case "", "=text" -> endings.explanation(outcome, explanationOf(outcome));
            case "=json" -> endings.explanation(outcome, outcome.toJson() + "\n");
            default -> misuse(outcome, argument, BuiltInNames.EXPLAIN + "=text|json");
        };
    }

    /** A record's or a callback's rejection comes after the analysis, which therefore does not list it. */
    private static String explanationOf(Outcome outcome) {
        String dump = outcome.analysis().toString();
        return outcome instanceof UsageError error
                        && !dump.contains(error.errors().get(0).message())
                ? dump + "\n" + error.text()
                : dump;
    }

    private Ending misuse(Outcome outcome, String argument, String form) {
        String option = root.message("phrase.quoted", SpringArguments.nameOf(argument));
        return endings.error(
                outcome, root.message("error.refused", option, root.message("value.expected", form)), true);
    }

    /** The outcome that stands for an answer. */
    Outcome helpRequest() {
        List<String> names = root.helpNames();
        return CommandLineReader.readAlone(root, names.isEmpty() ? names : names.subList(0, 1), Inputs.of(Map.of()));
    }
}
