package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.context.ApplicationListener;
import org.springframework.core.NestedRuntimeException;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** Starts an application with the starter and with it turned off, and notes where its properties class differs. */
final class Comparison {
    private static final AtomicReference<List<String>> BOUND = new AtomicReference<>();

    private final Class<?> application;
    private final List<String> differences = new ArrayList<>();
    private int accepted;
    private int rejected;

    static class Witness implements ApplicationListener<ApplicationReadyEvent> {
        @Override
        public void onApplicationEvent(ApplicationReadyEvent event) {
            Class<?> application = (Class<?>)
                    event.getSpringApplication().getAllSources().iterator().next();
            Class<?> type = application.getAnnotation(EnableCli.class).properties()[0];
            BOUND.set(Snapshot.of(event.getApplicationContext().getBean(type)));
        }
    }

    Comparison(Class<?> application) {
        this.application = application;
    }

    /** What Boot binds must be the same. What it cannot bind must be a usage error that names the property. */
    void compare(String property, Map<String, String> variables, String... arguments) {
        List<String> plain = plain(variables, arguments);
        CliTester tester = CliTester.of(application);
        for (Map.Entry<String, String> variable : variables.entrySet()) {
            tester = tester.env(variable.getKey(), variable.getValue());
        }
        BOUND.set(null);
        CliTestResult run = tester.run(arguments);
        String input = variables + " " + List.of(arguments) + ": ";
        if (plain == null) {
            rejected++;
            if (run.status() != 2 || !run.err().contains(property) || run.err().contains("\tat ")) {
                differences.add(input + "Boot fails, but the starter gives " + run.status() + " " + run.err());
            }
        } else if (run.status() != 0) {
            differences.add(
                    input + "Boot binds it, but the starter gives " + run.status() + " " + run.err() + run.failure());
        } else if (!plain.equals(BOUND.get())) {
            differences.add(input + only(plain, BOUND.get()) + " becomes " + only(BOUND.get(), plain));
        } else {
            accepted++;
        }
    }

    /** Null if Boot cannot bind it. */
    private List<String> plain(Map<String, String> variables, String... arguments) {
        String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
        StandardEnvironment environment = new StandardEnvironment();
        environment
                .getPropertySources()
                .replace(name, new SystemEnvironmentPropertySource(name, new HashMap<>(variables)));
        SpringApplication boot = new SpringApplication(application);
        boot.setEnvironment(environment);
        boot.setDefaultProperties(Map.of("cli.enabled", false));
        try {
            boot.run(arguments).close();
            return BOUND.get();
        } catch (NestedRuntimeException failure) {
            if (!failure.contains(BindException.class)) {
                throw failure;
            }
            return null;
        }
    }

    private static List<String> only(List<String> lines, List<String> others) {
        return lines.stream().filter(line -> !others.contains(line)).toList();
    }

    void assertNoDifference() {
        System.out.println(application.getName() + ": " + accepted + " bound alike, " + rejected + " rejected by Boot");
        assertThat(differences).isEmpty();
        assertThat(accepted).isPositive();
        assertThat(rejected).isPositive();
    }
}
