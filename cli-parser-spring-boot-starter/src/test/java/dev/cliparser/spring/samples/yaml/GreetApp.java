package dev.cliparser.spring.samples.yaml;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Defined by {@code greet/cli.yml}. */
@SpringBootApplication
public class GreetApp {
    public static void main(String[] args) {
        SpringApplication.run(GreetApp.class, args);
    }
}
