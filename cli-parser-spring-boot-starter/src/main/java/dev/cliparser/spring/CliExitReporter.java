package dev.cliparser.spring;

import dev.cliparser.spring.internal.exit.ExitCodeExceptionHandler;
import dev.cliparser.spring.internal.exit.Exits;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootExceptionReporter;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** Shows help, the version or a usage error in place of Boot's failure report, and sees to the exit status. */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class CliExitReporter implements SpringBootExceptionReporter {

    @Override
    public boolean reportException(Throwable failure) {
        CliExitException exit = Exits.in(failure);
        if (exit == null) {
            return false;
        }
        exit.print();
        exitWhenUncaught(failure, exit.getExitCode());
        return true;
    }

    /**
     * Boot's own handler ignores a status of 0, and knows none for a {@code UsageException}. Ours runs only if the
     * failure leaves {@code main}, which no test lets happen.
     */
    private static void exitWhenUncaught(Throwable failure, int status) {
        new BootHandlerInstaller().install(failure);
        ExitCodeExceptionHandler.install(failure, status);
    }

    /** Boot installs its handler on first need, and it hides those before it. So that need is brought forward. */
    private static final class BootHandlerInstaller extends SpringApplication {
        void install(Throwable failure) {
            registerLoggedException(failure);
        }
    }
}
