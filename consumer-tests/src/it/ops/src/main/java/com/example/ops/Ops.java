package com.example.ops;

import dev.cliparser.Secret;
import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import java.util.List;
import java.util.Optional;

@CliCommand(name = "ops", description = "Looks after projects.")
record Ops(
        @CliOption(global = true, property = "spring.profiles.active")
        Optional<String> profile,

        Action action) {
    sealed interface Action {}

    record Ping() implements Action {}

    record Ports(@CliArgument int count) implements Action {}

    record Login(@CliOption(stdin = true, prompt = "Token") Secret token) implements Action {}

    record Add(@CliArgument List<String> names) implements Action {}

    record Seed(
            @CliArgument int count,
            @CliOption(defaultValue = "demo") String name) implements Action {}

    @CliCommand(name = "list")
    record ListAll() implements Action {}

    record Rename(@CliOption(completer = ProjectNames.class) String project) implements Action {}

    @CliCommand(confirm = "Delete {project} and all its data?")
    record Delete(@CliOption(completer = ProjectNames.class) String project) implements Action {}

    @CliCommand(
            properties = {
                "spring.main.lazy-initialization=true",
                "spring.autoconfigure.exclude=org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration,"
                        + "org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration"
            })
    record Health() implements Action {}
}
