package dev.cliparser.benchmarks.boot.early;

import dev.cliparser.benchmarks.parsers.OurRecords.Greet;
import dev.cliparser.spring.CliApplication;
import dev.cliparser.spring.EnableCli;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** Defined by a record. */
@SpringBootApplication
@EnableCli(Greet.class)
public class EarlyRecordsApp {
    @Bean
    ApplicationRunner greeter(Greet greet) {
        return args -> System.out.println("Hello, " + greet.name());
    }

    public static void main(String[] args) {
        CliApplication.run(EarlyRecordsApp.class, args);
    }
}
