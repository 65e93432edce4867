package com.example;

import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import java.util.List;
import java.util.Optional;

@CliCommand(name = "shop", description = "Sells things.")
record Shop(
        @CliOption(global = true) String tenant,

        @CliOption(global = true, property = "spring.datasource.url")
        Optional<String> database,

        Action action) {
    sealed interface Action {}

    record Serve(@CliOption(property = "server.port") int port) implements Action {}

    @CliCommand(properties = "spring.main.web-application-type=none")
    record Migrate(@CliArgument List<String> items) implements Action {}
}
