package dev.cliparser.benchmarks.boot.records;

import dev.cliparser.benchmarks.parsers.OurRecords.Greet;
import dev.cliparser.spring.EnableCli;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** With {@code main} unchanged. */
@SpringBootApplication
@EnableCli(Greet.class)
public class RecordsApp {
    @Bean
    ApplicationRunner greeter(Greet greet) {
        return args -> System.out.println("Hello, " + greet.name());
    }

    public static void main(String[] args) {
        SpringApplication.run(RecordsApp.class, args);
    }
}
