package dev.cliparser.spring;

import dev.cliparser.spring.internal.context.CliBeanFactoryPostProcessor;
import dev.cliparser.spring.internal.definition.LaunchRequest;
import dev.cliparser.spring.internal.handler.CliHandlerMethod;
import dev.cliparser.spring.internal.handler.ContextFreeRun;
import dev.cliparser.spring.internal.install.ArchiveUpkeep;
import dev.cliparser.spring.internal.startup.CliRun;
import dev.cliparser.spring.internal.startup.NamelessOptions;
import dev.cliparser.spring.internal.startup.RunHandover;
import dev.cliparser.spring.internal.support.RunMode;
import dev.cliparser.spring.internal.support.SpringNames;
import dev.cliparser.spring.internal.tool.ToolLogging;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationContextInitializedEvent;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.boot.context.event.ApplicationStartingEvent;
import org.springframework.boot.context.event.SpringApplicationEvent;
import org.springframework.boot.context.logging.LoggingApplicationListener;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.SimpleApplicationEventMulticaster;
import org.springframework.core.Ordered;

/**
 * Passes the moments of Boot's startup on to a {@link CliRun}. It listens to events because they, unlike environment
 * post-processors and run listeners, are the same types in Boot 3 and 4.
 */
final class CliStartupListener implements ApplicationListener<SpringApplicationEvent>, Ordered {
    private final NamelessOptions namelessOptions = new NamelessOptions();
    private @Nullable CliRun run;
    private @Nullable CliBeanFactoryPostProcessor stage;
    private @Nullable ArchiveUpkeep upkeep;

    /** After config files are loaded (+10), and before logging starts (+20). */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE + 15;
    }

    private void beforeConfigFiles(ApplicationEnvironmentPreparedEvent event) {
        namelessOptions.restore(event.getArgs());
        SpringApplication application = event.getSpringApplication();
        run = RunHandover.runOf(application, event.getArgs());
        RunMode mode = run.mode().refine(application, event.getEnvironment());
        run.beforeConfigFiles(event.getEnvironment(), mode, LaunchRequest.of(application, mode));
    }

    @Override
    public void onApplicationEvent(SpringApplicationEvent event) {
        SpringApplication application = event.getSpringApplication();
        if (event instanceof ApplicationStartingEvent) {
            run = null;
            stage = null;
            namelessOptions.hide(event.getArgs());
            // Only an installed tool loads the class.
            upkeep = System.getProperty(ArchiveUpkeep.ARCHIVE) == null ? null : ArchiveUpkeep.begin();
        } else if (event instanceof ApplicationEnvironmentPreparedEvent prepared && run != null) {
            run.afterConfigFiles(RunHandover.parentOf(application), application.getClassLoader());
            workWithoutContext(run, prepared);
        } else if (event instanceof ApplicationContextInitializedEvent initialized && run != null) {
            stage = CliBeanFactoryPostProcessor.install(run, initialized.getApplicationContext());
        } else if (event instanceof ApplicationFailedEvent failed && stage != null) {
            stage.end(failed.getException(), failed.getApplicationContext());
        } else if (event instanceof ApplicationFailedEvent failed && run != null) {
            run.end(failed.getException(), failed.getApplicationContext());
        }
        if (upkeep != null) {
            upkeep.observe(event);
        }
    }

    /** Does not return if the chosen commands need no context. */
    private void workWithoutContext(CliRun current, ApplicationEnvironmentPreparedEvent event) {
        List<CliHandlerMethod> handlers = current.maySkipContext()
                ? CliHandlerMethod.withoutContext(current.declarations().sources())
                : List.of();
        ContextFreeRun alone = handlers.isEmpty() ? null : ContextFreeRun.of(current, handlers);
        if (alone == null) {
            return;
        }
        // The later listeners, such as logging's, hear the event first. One of them is left out: it would warm up
        // Tomcat and Jackson, and the end of the run would wait for that.
        SimpleApplicationEventMulticaster later = new SimpleApplicationEventMulticaster();
        event.getSpringApplication().getListeners().stream()
                .dropWhile(listener -> !equals(listener))
                .skip(1)
                .filter(listener -> !listener.getClass().getName().contains(SpringNames.PREINITIALIZER))
                .forEach(later::addApplicationListener);
        later.multicastEvent(event);
        if (upkeep != null) {
            upkeep.workBegins();
        }
        throw alone.work();
    }

    /** Acts on the arguments before Boot reads config files. */
    static final class BeforeConfigFiles implements ApplicationListener<ApplicationEnvironmentPreparedEvent>, Ordered {
        @Override
        public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
            // Boot makes the listeners anew for each application, so state shared this way is never static.
            for (ApplicationListener<?> listener : event.getSpringApplication().getListeners()) {
                if (listener instanceof CliStartupListener startup) {
                    startup.beforeConfigFiles(event);
                }
            }
        }

        @Override
        public int getOrder() {
            return HIGHEST_PRECEDENCE + 1;
        }
    }

    /** Moves a tool's log to standard error, right after Boot has set logging up. */
    static final class AfterLogging implements ApplicationListener<ApplicationEnvironmentPreparedEvent>, Ordered {
        @Override
        public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
            if (event.getEnvironment().containsProperty(ToolLogging.MARK)) {
                ToolLogging.redirect(event.getSpringApplication().getClassLoader());
            }
        }

        @Override
        public int getOrder() {
            return LoggingApplicationListener.DEFAULT_ORDER + 1;
        }
    }
}
