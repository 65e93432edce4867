package dev.cliparser.benchmarks.boot.yaml;

import dev.cliparser.ParsedArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** With {@code main} unchanged. */
@SpringBootApplication
public class YamlApp {
    @Bean
    ApplicationRunner greeter(ParsedArguments parsed) {
        return args -> System.out.println("Hello, " + parsed.get("name", String.class));
    }

    public static void main(String[] args) {
        SpringApplication.run(YamlApp.class, args);
    }
}
