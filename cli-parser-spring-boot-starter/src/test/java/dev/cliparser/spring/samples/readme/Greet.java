package dev.cliparser.spring.samples.readme;

import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.EnableCli;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
@EnableCli(Greet.Options.class)
public class Greet {
    @CliCommand(name = "greet", description = "Greets people.")
    record Options(
            String name, @CliOption(defaultValue = "1") int count) {}

    @Bean
    ApplicationRunner greeter(Options options) {
        return args -> System.out.println(("Hello, " + options.name() + "! ").repeat(options.count()));
    }

    public static void main(String[] args) {
        SpringApplication.run(Greet.class, args);
    }
}
