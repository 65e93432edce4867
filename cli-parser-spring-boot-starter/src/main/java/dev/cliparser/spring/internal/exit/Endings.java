package dev.cliparser.spring.internal.exit;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.Help;
import dev.cliparser.Outcome;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Problem;
import dev.cliparser.UsageError;
import dev.cliparser.UsageException;
import dev.cliparser.help.Terminal;
import dev.cliparser.internal.terminal.TerminalProbe;
import dev.cliparser.internal.text.Texts;
import dev.cliparser.spring.CliExit;
import dev.cliparser.spring.CliFailureException;
import dev.cliparser.spring.CliListener;
import dev.cliparser.spring.internal.definition.Definition;
import dev.cliparser.spring.internal.definition.ToolOptions;
import dev.cliparser.spring.internal.env.BindFailures;
import dev.cliparser.spring.internal.env.BuiltInNames;
import dev.cliparser.spring.internal.support.Causes;
import dev.cliparser.spring.internal.support.CliSettings;
import dev.cliparser.spring.internal.tool.CheckedOutput;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.ExitCodeExceptionMapper;
import org.springframework.boot.ExitCodeGenerator;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * The only code in the starter that turns the end of a run into text, a stream and an exit status.
 *
 * @param definition null if there is none yet
 * @param tool null if the application is none
 */
public record Endings(
        CliSettings settings,
        @Nullable Definition definition,
        @Nullable ToolOptions tool) {
    /** For a definition that is tested alone, and for an application that the starter has not led. */
    public static final Endings DEFAULTS = new Endings(CliSettings.DEFAULTS, null, null);

    /** The name of the mapper that gives Boot the result of {@link #announcedStatus}. */
    public static final String MAPPER_BEAN = "dev.cliparser.spring.exitCodeMapper";

    /** After help, the version or a usage error. The listeners may change it. */
    public Ending of(Outcome outcome) {
        return of(consultListeners(outcome));
    }

    /** The same, but null if a listener lets startup go on. */
    public @Nullable Ending unlessOverruled(Outcome outcome) {
        CliExit exit = consultListeners(outcome);
        return Exits.ACCESS.proceeds(exit) ? null : of(exit);
    }

    public static boolean isDeclined(Outcome outcome) {
        return outcome instanceof UsageError error && error.errors().get(0).kind() == Problem.Kind.DECLINED;
    }

    private CliExit consultListeners(Outcome outcome) {
        boolean failed = outcome instanceof UsageError;
        String text = (failed ? Terminal.err() : Terminal.out()).formatter().format(outcome);
        if (isDeclined(outcome)) {
            // It is no error in the command line, and no listener may overrule it.
            return Exits.ACCESS.newExit(outcome, text, 1);
        }
        CliExit exit = Exits.ACCESS.newExit(outcome, text, failed ? settings.usageExitCode() : 0);
        for (CliListener listener : definition == null ? List.<CliListener>of() : definition.listeners()) {
            if (failed) {
                listener.onFailure(exit);
            } else {
                listener.onHelp(exit);
            }
        }
        return exit;
    }

    private static Ending of(CliExit exit) {
        Outcome outcome = exit.outcome();
        return outcome instanceof UsageError
                ? reported(outcome, "", exit.text(), exit.status())
                : reported(outcome, exit.text(), outcome instanceof Help help ? help.hint() : "", exit.status());
    }

    /** After a text that was asked for, such as a manual. */
    public Ending answer(Outcome outcome, String text) {
        return reported(outcome, text, "", 0);
    }

    /** After a tool was given no subcommand, and has nothing to do without one. */
    public Ending listOfCommands(Outcome outcome) {
        return answer(outcome, Terminal.out().formatter().help(outcome.command().root()));
    }

    /** After {@code --cli.explain}, which has the status of the command line that it explains. */
    public Ending explanation(Outcome outcome, String text) {
        return reported(outcome, text, "", outcome instanceof UsageError ? settings.usageExitCode() : 0);
    }

    /** After a built-in option that was given wrongly, or else whose work has failed. */
    public Ending error(Outcome outcome, String message, boolean isUsageError) {
        Command root = outcome.command().root();
        String text = root.message("help.error", root, Texts.harmless(message)) + "\n";
        return reported(outcome, "", text, isUsageError ? settings.usageExitCode() : 1);
    }

    /**
     * After the handlers. If they give 0, the first of the generators that does not counts, as for {@code
     * SpringApplication.exit}. Spring Batch reports a failed job this way.
     */
    public Ending afterHandlers(Outcome outcome, int returned, Stream<ExitCodeGenerator> generators) {
        int status = returned != 0
                ? returned
                : generators
                        .mapToInt(ExitCodeGenerator::getExitCode)
                        .filter(code -> code != 0)
                        .findFirst()
                        .orElse(0);
        return reported(outcome, "", "", status);
    }

    /**
     * After anything that was thrown.
     *
     * @param parsed the values, if the command line has been accepted
     * @param analysis null if it has not been read
     * @param context null if there is none yet
     */
    public Ending ofFailure(
            Throwable failure,
            @Nullable ParsedArguments parsed,
            @Nullable Analysis analysis,
            List<String> arguments,
            @Nullable ConfigurableApplicationContext context) {
        Ending known = knownFor(failure, parsed);
        if (known != null) {
            return known;
        }
        if (definition != null
                && analysis != null
                && !definition.propertyOptions().isEmpty()) {
            List<UsageException> errors =
                    new BindFailures(definition, analysis.commands().get(0)).errorsFor(failure);
            if (!errors.isEmpty()) {
                return of(analysis.refuse(errors.toArray(new UsageException[0])));
            }
        }
        int declared = declaredStatus(failure, context);
        int status = declared == 0 ? 1 : asSeenByParent(declared);
        // Boot reports on standard output, where a shell would take each line for a candidate.
        if (tool != null
                || BuiltInNames.isCompletionRequest(arguments)
                || Causes.find(failure, CliFailureException.class) != null) {
            Command root = definition == null ? null : definition.root();
            String program = root == null ? settings.applicationName() : root.name();
            String report = new FailureReport(program, root, tool, analysis, arguments).of(failure);
            return new Ending(null, "", report, status, true);
        }
        return new Ending(null, "", "", status, false);
    }

    /** The status that Boot should announce for a failure; 0 if nothing declares one. */
    public int announcedStatus(
            Throwable failure, @Nullable ParsedArguments parsed, ConfigurableApplicationContext context) {
        Ending known = knownFor(failure, parsed);
        return known != null ? known.status() : asSeenByParent(declaredStatus(failure, context));
    }

    /** The ending that a failure carries, or that of a {@code UsageException} from the application's code; or null. */
    private @Nullable Ending knownFor(Throwable failure, @Nullable ParsedArguments parsed) {
        Ending known = Ending.in(failure);
        UsageException error = Causes.find(failure, UsageException.class);
        if (known == null && error != null && parsed != null) {
            known = of(parsed.refuse(error));
            // Boot rethrows the failure as it is, and the listeners must hear of it only once.
            known.attachTo(failure);
        }
        return known;
    }

    /** The starter's own exceptions say it. For any other it is worked out as Boot does. */
    private static int declaredStatus(Throwable failure, @Nullable ConfigurableApplicationContext context) {
        ExitCodeGenerator own = CheckedOutput.Failure.in(failure);
        own = own != null ? own : Causes.find(failure, CliFailureException.class);
        if (own == null && context != null && context.isActive()) {
            for (String name : context.getBeanNamesForType(ExitCodeExceptionMapper.class)) {
                try {
                    int mapped = name.equals(MAPPER_BEAN)
                            ? 0
                            : context.getBean(name, ExitCodeExceptionMapper.class)
                                    .getExitCode(failure);
                    if (mapped != 0) {
                        return mapped;
                    }
                } catch (RuntimeException brokenMapper) {
                    // Boot does the same, and the failure itself must still be reported.
                    return 1;
                }
            }
        }
        ExitCodeGenerator generator = own != null ? own : Causes.find(failure, ExitCodeGenerator.class);
        return generator == null ? 0 : generator.getExitCode();
    }

    /** Unix keeps only the lowest eight bits, which would turn the failure 256 into a success. That becomes 1. */
    public static int asSeenByParent(int status) {
        int seen = TerminalProbe.isWindows() ? status : status & 0xff;
        return seen == 0 && status != 0 ? 1 : seen;
    }

    private static Ending reported(Outcome outcome, String out, String err, int status) {
        return new Ending(outcome, out, err, asSeenByParent(status), true);
    }
}
