package dev.cliparser.benchmarks.boot.early;

import dev.cliparser.ParsedArguments;
import dev.cliparser.spring.CliApplication;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** Defined by {@code cli.yml}. */
@SpringBootApplication
public class EarlyYamlApp {
    @Bean
    ApplicationRunner greeter(ParsedArguments parsed) {
        return args -> System.out.println("Hello, " + parsed.get("name", String.class));
    }

    public static void main(String[] args) {
        CliApplication.run(EarlyYamlApp.class, args);
    }
}
