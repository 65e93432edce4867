package com.example;

import dev.cliparser.annotation.CliCommand;

@CliCommand(name = "site")
public record Site(Action action) {
    public sealed interface Action {}

    public record Serve(String realm) implements Action {}

    public record Reindex() implements Action {}
}
