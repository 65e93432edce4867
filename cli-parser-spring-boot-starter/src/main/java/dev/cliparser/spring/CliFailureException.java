package dev.cliparser.spring;

import dev.cliparser.spring.internal.exit.Endings;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.ExitCodeGenerator;

/**
 * Ends the application with one line on standard error and an exit status, but no usage and no stack trace. Throw it
 * from a handler, a runner or during startup, with or without {@link CliTool}.
 *
 * <pre>{@code
 * throw new CliFailureException(3, "the backup " + id + " is damaged");
 * }</pre>
 */
public final class CliFailureException extends RuntimeException implements ExitCodeGenerator {
    private static final long serialVersionUID = 1;

    private final int status;

    /**
     * Creates a failure.
     *
     * @param status the exit status. One that a shell would see as 0 becomes 1
     * @param message the text for the user, without the program's name
     */
    public CliFailureException(int status, String message) {
        this(status, message, null);
    }

    /** Creates a failure with a cause, which a {@link CliTool} shows under {@code --verbose}. */
    public CliFailureException(int status, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.status = status == 0 ? 1 : Endings.asSeenByParent(status);
    }

    /** Returns the exit status, which is never 0. */
    @Override
    public int getExitCode() {
        return status;
    }
}
