package dev.cliparser.spring.test;

import dev.cliparser.ParsedArguments;
import dev.cliparser.spring.CliExitException;
import dev.cliparser.spring.internal.exit.ExitStatus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.ExitCodeEvent;
import org.springframework.boot.ExitCodeGenerator;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.core.Ordered;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** One start of an application, to the closing of its context. */
final class ApplicationRun implements ApplicationListener<ApplicationEvent>, Ordered {
    private final Map<String, Object> env;
    private @Nullable ParsedArguments values;
    private int mappedStatus;

    ApplicationRun(Map<String, String> env) {
        this.env = new HashMap<>(env);
    }

    Ending run(Class<?> source, String[] args) {
        SpringApplication application = new SpringApplication(source);
        application.setMainApplicationClass(source);
        application.setRegisterShutdownHook(false);
        application.addListeners(this);
        // Boot, on a thread named 'main', and the starter arrange for the process to exit.
        Thread thread = Thread.currentThread();
        String name = thread.getName();
        Thread.UncaughtExceptionHandler handler = thread.getUncaughtExceptionHandler();
        thread.setName("cli-test");
        try {
            application.run(args).close();
            return new Ending(0, values, null);
        } catch (RuntimeException failure) {
            return endedBy(failure);
        } finally {
            thread.setName(name);
            thread.setUncaughtExceptionHandler(handler);
        }
    }

    /** The variables must be in place before any other listener reads them. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public void onApplicationEvent(ApplicationEvent event) {
        if (event instanceof ApplicationEnvironmentPreparedEvent prepared) {
            String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
            prepared.getEnvironment()
                    .getPropertySources()
                    .replace(name, new SystemEnvironmentPropertySource(name, env));
        } else if (event instanceof ApplicationStartedEvent started) {
            // Later, a handler may have closed the context.
            values = started.getApplicationContext()
                    .getBeanProvider(ParsedArguments.class)
                    .getIfAvailable();
        } else if (event instanceof ExitCodeEvent exit) {
            mappedStatus = exit.getExitCode();
        }
    }

    private Ending endedBy(RuntimeException failure) {
        List<Throwable> related = new ArrayList<>(List.of(failure.getSuppressed()));
        for (Throwable cause = failure; cause != null && !related.contains(cause); cause = cause.getCause()) {
            related.add(cause);
        }
        int code = mappedStatus;
        for (Throwable cause : related) {
            if (cause instanceof CliExitException exit) {
                return new Ending(exit.getExitCode(), exit.outcome(), null);
            }
            if (code == 0 && cause instanceof ExitCodeGenerator generator) {
                code = generator.getExitCode();
            }
        }
        return new Ending(code == 0 ? 1 : ExitStatus.of(code), values, failure);
    }
}
