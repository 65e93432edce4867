package dev.cliparser.spring;

import dev.cliparser.Outcome;
import dev.cliparser.UsageError;
import dev.cliparser.help.HelpFormatter;
import org.springframework.boot.ExitCodeGenerator;

/**
 * Ends startup after help, the version or a usage error. If it leaves {@code main}, the process exits quietly with its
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
    private final int status;

    CliExitException(Outcome outcome, int usageStatus) {
        super(HelpFormatter.standard().format(outcome));
        this.outcome = outcome;
        this.status = outcome instanceof UsageError ? usageStatus : 0;
    }

    /** The help, version or usage error. */
    public Outcome outcome() {
        return outcome;
    }

    /** The exit status: 0 for help and the version, {@code cli.usage-exit-code} for a usage error. */
    @Override
    public int getExitCode() {
        return status;
    }
}
