package dev.cliparser.spring;

import dev.cliparser.Outcome;
import dev.cliparser.help.Terminal;
import dev.cliparser.spring.internal.exit.ExitStatus;
import dev.cliparser.spring.internal.support.CallStack;
import dev.cliparser.spring.internal.support.StarterMessages;
import org.springframework.boot.ExitCodeGenerator;

/**
 * Ends a run after help, the version, a usage error, or a handler that returns a status.
 * If it leaves {@code main}, the process exits quietly with its
 * status; a test or a caller that catches it keeps its JVM.
 *
 * <pre>{@code
 * try {
 *     SpringApplication.run(App.class, "--nmae");
 * } catch (CliExitException exit) {
 *     exit.outcome().toJson();
 * }
 * }</pre>
 */
public final class CliExitException extends RuntimeException implements ExitCodeGenerator {
    private static final long serialVersionUID = 1;

    private final transient Outcome outcome;
    private final String text;
    private int status;

    private final boolean toStandardError;

    CliExitException(Outcome outcome, String text, int status, boolean toStandardError) {
        super(messageOf(text, ExitStatus.of(status)));
        this.outcome = outcome;
        this.text = text;
        this.status = ExitStatus.of(status);
        this.toStandardError = toStandardError;
    }

    /** A host such as Maven shows the message as that of a failure, so there it says what has happened. */
    private static String messageOf(String text, int status) {
        return !text.isEmpty() && CallStack.isLaunchThread()
                ? text
                : text + StarterMessages.get("exit.explanation", String.valueOf(status));
    }

    /** Prints the text. If that fails, so does the run. */
    void print() {
        status = (toStandardError ? Terminal.err() : Terminal.out()).printLast(outcome.command(), text, status);
        System.out.flush();
    }

    /**
     * Returns the help request, the version request or the usage error. After a handler it is the {@code
     * ParsedArguments}.
     */
    public Outcome outcome() {
        return outcome;
    }

    /**
     * Returns the exit status: 0 for help and the version, {@code cli.usage-exit-code} for a usage error, or a
     * handler's.
     */
    @Override
    public int getExitCode() {
        return status;
    }
}
