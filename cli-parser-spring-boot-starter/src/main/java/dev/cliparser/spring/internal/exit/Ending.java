package dev.cliparser.spring.internal.exit;

import dev.cliparser.Outcome;
import dev.cliparser.help.Terminal;
import dev.cliparser.spring.CliExitException;
import dev.cliparser.spring.internal.support.Causes;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.ExitCodeGenerator;

/** How a run ends: what to print on which stream, and the exit status. {@link Endings} works that out. */
public final class Ending implements Serializable {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Outcome outcome;
    private final String out;
    private final String err;
    private final boolean replacesReport;
    private int status;

    Ending(@Nullable Outcome outcome, String out, String err, int status, boolean replacesReport) {
        this.outcome = outcome;
        this.out = out;
        this.err = err;
        this.status = status;
        this.replacesReport = replacesReport;
    }

    /** Null after a failure. */
    public @Nullable Outcome outcome() {
        return outcome;
    }

    public String text() {
        return out.isEmpty() ? err : out;
    }

    public int status() {
        return status;
    }

    /** Whether this has all that the user should see, so that Boot must report and log nothing. */
    public boolean replacesReport() {
        return replacesReport;
    }

    /** Prints the text. If that fails, so does the run. */
    public void print() {
        if (outcome != null && !out.isEmpty()) {
            status = Terminal.out().printLast(outcome.command(), out, status);
        }
        System.out.flush();
        if (!err.isEmpty()) {
            Terminal.err().print(err);
        }
    }

    /** Prints the text, and has the process exit with the status if the failure leaves {@code main}. */
    public void carryOut(Throwable failure) {
        print();
        ExitCodeExceptionHandler.install(failure, status);
    }

    /** Boot would pass on a code such as 256 as it is, and the shell would see a success. */
    public boolean isLeftToBoot(Throwable failure) {
        ExitCodeGenerator declared = replacesReport ? null : Causes.find(failure, ExitCodeGenerator.class);
        return !replacesReport
                && (declared == null || declared.getExitCode() % 256 != 0 || declared.getExitCode() == 0);
    }

    /** The exception that takes this out of {@code SpringApplication.run}. */
    public CliExitException toException() {
        return Exits.ACCESS.newException(this);
    }

    /** Lets this travel beside a failure to Boot's reporter, which may have no context to ask. */
    public void attachTo(Throwable failure) {
        if (in(failure) == null && !isLeftToBoot(failure)) {
            failure.addSuppressed(outcome != null ? toException() : new Carrier(this));
        }
    }

    /** The ending that a failure is, is caused by, or has beside it; or null. */
    public static @Nullable Ending in(Throwable failure) {
        for (Throwable suppressed : failure.getSuppressed()) {
            if (suppressed instanceof CliExitException exit) {
                return Exits.ACCESS.ending(exit);
            } else if (suppressed instanceof Carrier carrier) {
                return carrier.ending;
            }
        }
        CliExitException exit = Causes.find(failure, CliExitException.class);
        return exit == null ? null : Exits.ACCESS.ending(exit);
    }

    private static final class Carrier extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final Ending ending;

        Carrier(Ending ending) {
            super("exit status " + ending.status, null, false, false);
            this.ending = ending;
        }
    }
}
