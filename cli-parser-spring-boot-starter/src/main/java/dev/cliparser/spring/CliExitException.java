package dev.cliparser.spring;

import dev.cliparser.Outcome;
import dev.cliparser.spring.internal.exit.Ending;
import dev.cliparser.spring.internal.support.CallStack;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.util.Objects;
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

    final Ending ending;

    CliExitException(Ending ending) {
        super(messageOf(ending.text(), ending.status()));
        this.ending = ending;
    }

    /** A host such as Maven shows the message as that of a failure, so there it says what has happened. */
    private static String messageOf(String text, int status) {
        return !text.isEmpty() && CallStack.isLaunchThread()
                ? text
                : text + StarterMessages.get("exit.explanation", String.valueOf(status));
    }

    /**
     * Returns the help request, the version request or the usage error. After a handler it is the {@code
     * ParsedArguments}.
     */
    public Outcome outcome() {
        return Objects.requireNonNull(ending.outcome());
    }

    /**
     * Returns the exit status: 0 for help and the version, {@code cli.usage-exit-code} for a usage error, or a
     * handler's.
     */
    @Override
    public int getExitCode() {
        return ending.status();
    }
}
