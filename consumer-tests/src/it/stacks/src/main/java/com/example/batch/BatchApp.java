package com.example.batch;

import dev.cliparser.Secret;
import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.EnableCli;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
@EnableCli(BatchApp.Import.class)
public class BatchApp {
    @CliCommand(name = "import")
    record Import(
            Optional<Secret> apiKey,
            Optional<String> where,
            @CliOption(names = "-P") Map<String, String> param,
            @CliArgument List<String> parameters) {}

    /** Runs after the job. Returning 0 leaves the status to Batch. */
    @CliHandler
    int finish() {
        return 0;
    }

    public static void main(String[] args) {
        SpringApplication.run(BatchApp.class, args);
    }
}
