package com.example;

import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.EnableCli;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Component;

@SpringBootApplication
@EnableCli(GreetApp.Options.class)
public class GreetApp {
    record Options(String name, int status) {}

    @Component
    static class Greeter {
        private final String greeting;

        Greeter(@Value("${greeting}") String greeting) {
            this.greeting = greeting;
        }

        @CliHandler
        int greet(Options options) {
            System.out.println(greeting + ", " + options.name() + "!");
            return options.status();
        }
    }

    public static void main(String[] args) {
        SpringApplication.run(GreetApp.class, args);
    }
}
