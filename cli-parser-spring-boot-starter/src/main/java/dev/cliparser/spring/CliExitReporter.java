package dev.cliparser.spring;

import dev.cliparser.spring.internal.exit.ExitCodeExceptionHandler;
import dev.cliparser.spring.internal.exit.Exits;
import dev.cliparser.spring.internal.startup.CliSession;
import dev.cliparser.spring.internal.support.Causes;
import dev.cliparser.spring.internal.support.CliSettings;
import dev.cliparser.spring.internal.tool.FailureReport;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootExceptionReporter;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/**
 * Shows help, the version, a usage error or a tool's failure in place of Boot's failure report, and sees to the exit
 * status.
 */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class CliExitReporter implements SpringBootExceptionReporter {

    private final @Nullable ConfigurableApplicationContext context;

    CliExitReporter(@Nullable ConfigurableApplicationContext context) {
        this.context = context;
    }

    @Override
    public boolean reportException(Throwable failure) {
        CliExitException exit = Exits.in(failure);
        if (exit != null) {
            exit.print();
            exitWhenUncaught(failure, exit.getExitCode());
            return true;
        }
        FailureReport report = reportFor(failure);
        if (report != null) {
            report.print(failure, new CliFailureAnalyzer().analyze(failure));
            exitWhenUncaught(failure, FailureReport.statusOf(failure, context));
        }
        return report != null;
    }

    /** No listener hears of a failure once the application is ready, and some errors cannot carry a suppressed one. */
    private @Nullable FailureReport reportFor(Throwable failure) {
        for (Throwable suppressed : failure.getSuppressed()) {
            if (suppressed instanceof FailureReport report) {
                return report;
            }
        }
        if (context != null
                && context.isActive()
                && context.getBeanFactory().getSingleton(CliSession.class.getName()) instanceof CliSession session) {
            return session.reportFor(failure);
        }
        return Causes.find(failure, CliFailureException.class) == null
                ? null
                : new FailureReport(CliSettings.DEFAULTS.applicationName(), null, null, List.of());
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
