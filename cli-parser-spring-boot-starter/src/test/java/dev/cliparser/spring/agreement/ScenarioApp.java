package dev.cliparser.spring.agreement;

import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Values;
import dev.cliparser.spring.CliApplication;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.CommandCustomizer;
import dev.cliparser.spring.EnableCli;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;

/** A tool whose definition is that of the scenario in the system properties. It prints what it sees. */
@CliTool
@EnableCli(customizers = ScenarioApp.Definition.class)
class ScenarioApp {
    static final AtomicInteger DEFINITIONS = new AtomicInteger();

    static final class Definition implements CommandCustomizer {
        @Override
        public void customize(Command.Builder root) {
            DEFINITIONS.incrementAndGet();
            scenario().define(root);
            root.afterValues(parsed -> System.err.println("callback"))
                    .option(Option.builder("probe")
                            .global()
                            .completer((start, values) -> List.of(show(values)))
                            .build());
        }
    }

    private static Scenario scenario() {
        return new Scenario(Long.getLong("agree.seed"), Path.of(System.getProperty("agree.folder")));
    }

    private static String show(Values values) {
        return Scenario.KEYS.stream()
                .map(key -> String.valueOf(values.get(key, Object.class)))
                .collect(Collectors.joining(" "));
    }

    @Bean
    CommandLineRunner work(ParsedArguments parsed, Environment environment) {
        return args -> {
            System.out.print(parsed.command().name() + " " + show(parsed) + "\n");
            for (Scenario.Setting setting : scenario().settings) {
                System.out.print(environment.getProperty(setting.property()) + "\n");
            }
        };
    }

    public static void main(String[] args) {
        if (Boolean.getBoolean("agree.early")) {
            CliApplication.run(ScenarioApp.class, args);
        } else {
            SpringApplication.run(ScenarioApp.class, args);
        }
    }
}
