package dev.cliparser.benchmarks.boot.picocli;

import dev.cliparser.benchmarks.parsers.Picocli.Greet;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import picocli.CommandLine;

/** As picocli's guide has it: the line is parsed by a runner. */
@SpringBootApplication
public class PicocliApp {
    @Bean
    ApplicationRunner greeter(CommandLine.IFactory factory) {
        return args -> new CommandLine(new Greet(), factory).execute(args.getSourceArgs());
    }

    public static void main(String[] args) {
        System.exit(SpringApplication.exit(SpringApplication.run(PicocliApp.class, args)));
    }
}
