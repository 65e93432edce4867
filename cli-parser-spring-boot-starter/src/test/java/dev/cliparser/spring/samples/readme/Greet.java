package dev.cliparser.spring.samples.readme;

import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.EnableCli;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
@EnableCli(Greet.Options.class)
@CliTool
public class Greet {
    @CliCommand(name = "greet", description = "Greets people.")
    record Options(
            String name, @CliOption(defaultValue = "1") int count) {}

    @CliHandler
    void greet(Options options) {
        for (int i = 0; i < options.count(); i++) {
            System.out.println("Hello, " + options.name() + "!");
        }
    }

    public static void main(String[] args) {
        SpringApplication.run(Greet.class, args);
    }
}
