package dev.cliparser.spring;

import dev.cliparser.spring.internal.exit.Ending;
import dev.cliparser.spring.internal.exit.Endings;
import dev.cliparser.spring.internal.startup.CliRun;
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
        Ending ending = endingOf(failure);
        if (!ending.isLeftToBoot(failure)) {
            // Boot's own handler ignores a status of 0, and knows none for a UsageException.
            new BootHandlerInstaller().install(failure);
            ending.carryOut(failure);
        }
        return ending.replacesReport();
    }

    /** No listener hears of a failure once the application is ready, and some errors cannot carry a suppressed one. */
    private Ending endingOf(Throwable failure) {
        if (context != null
                && context.isActive()
                && context.getBeanFactory().getSingleton(CliRun.class.getName()) instanceof CliRun run) {
            return run.end(failure, context);
        }
        return Endings.DEFAULTS.ofFailure(failure, null, null, List.of(), context);
    }

    /** Boot installs its handler on first need, and it hides those before it. So that need is brought forward. */
    private static final class BootHandlerInstaller extends SpringApplication {
        void install(Throwable failure) {
            registerLoggedException(failure);
        }
    }
}
