package com.example.task;

import dev.cliparser.Secret;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.EnableCli;
import java.util.List;
import java.util.Optional;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.cloud.task.configuration.EnableTask;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
@EnableTask
@EnableCli(TaskApp.Task.class)
public class TaskApp {
    @CliCommand(name = "task")
    record Task(Secret token, Optional<Integer> status) {}

    @Bean
    ApplicationRunner runner() {
        return args -> System.out.println(
                "The runner sees " + List.of(args.getSourceArgs()).contains("hunter2"));
    }

    @CliHandler
    int work(Task task) {
        System.out.println("The handler runs.");
        return task.status().orElseThrow();
    }

    public static void main(String[] args) {
        SpringApplication.run(TaskApp.class, args);
    }
}
