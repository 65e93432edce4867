package dev.cliparser.spring.test;

import dev.cliparser.spring.internal.exit.Ending;
import dev.cliparser.spring.internal.startup.CliRun;
import dev.cliparser.spring.internal.startup.RunHandover;
import dev.cliparser.spring.internal.support.RunMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.logging.LoggingSystemProperty;
import org.springframework.context.ApplicationListener;
import org.springframework.core.Ordered;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** One start of an application, to the closing of its context. */
final class ApplicationRun implements ApplicationListener<ApplicationEnvironmentPreparedEvent>, Ordered {
    private final Map<String, Object> env;

    ApplicationRun(Map<String, String> env) {
        this.env = new HashMap<>(env);
    }

    Observation run(Class<?> source, String[] args) {
        CliRun run = new CliRun(List.of(args), RunMode.of(RunMode.Kind.CLI_TESTER));
        SpringApplication application = new SpringApplication(source);
        application.setMainApplicationClass(source);
        application.setRegisterShutdownHook(false);
        application.addListeners(this);
        RunHandover.attach(run, application);

        // Boot, on a thread named 'main', and the starter arrange for the process to exit.
        Thread thread = Thread.currentThread();
        String name = thread.getName();
        Thread.UncaughtExceptionHandler handler = thread.getUncaughtExceptionHandler();
        Thread.UncaughtExceptionHandler ofOthers = Thread.getDefaultUncaughtExceptionHandler();
        thread.setName("cli-test");
        // Boot leaves its logging patterns there, where they would decide for the next application.
        List<String> unset = Stream.of(LoggingSystemProperty.values())
                .map(LoggingSystemProperty::getEnvironmentVariableName)
                .filter(property -> System.getProperty(property) == null)
                .toList();
        try {
            application.run(args).close();
            return new Observation(0, run.parsed(), null);
        } catch (RuntimeException failure) {
            Ending ending = run.end(failure, null);
            return ending.outcome() != null
                    ? new Observation(ending.status(), ending.outcome(), null)
                    : new Observation(ending.status(), run.parsed(), failure);
        } finally {
            unset.forEach(System::clearProperty);
            Thread.setDefaultUncaughtExceptionHandler(ofOthers);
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
    public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
        String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
        event.getEnvironment().getPropertySources().replace(name, new SystemEnvironmentPropertySource(name, env));
    }
}
