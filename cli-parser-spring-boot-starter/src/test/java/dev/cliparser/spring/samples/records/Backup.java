package dev.cliparser.spring.samples.records;

import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

@CliCommand(name = "backup", version = "1.0", description = "Copies files away and back.")
record Backup(Action action) {
    sealed interface Action {}

    record Save(@CliArgument List<Path> files) implements Action {}

    record Restore(@CliArgument String id, Optional<Path> into) implements Action {}
}
