package dev.cliparser.benchmarks.boot.plain;

import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** What any parser is added to. */
@SpringBootApplication
public class PlainApp {
    @Bean
    ApplicationRunner greeter() {
        return args -> System.out.println("Hello, " + args.getNonOptionArgs().get(0));
    }

    public static void main(String[] args) {
        SpringApplication.run(PlainApp.class, args);
    }
}
