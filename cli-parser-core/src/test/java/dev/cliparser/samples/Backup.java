package dev.cliparser.samples;

import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.annotation.RecordCommand;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

@CliCommand(name = "backup", version = "1.0", description = "Copies files away and back.")
public record Backup(@CliOption(names = "-v", global = true) boolean verbose, Action action) {
    sealed interface Action {}

    record Save(
            @CliOption(defaultValue = "30d") Duration keep,
            @CliArgument List<Path> files) implements Action {}

    record Restore(@CliArgument String id, Optional<Path> into) implements Action {}

    public static void main(String[] args) {
        System.out.println(RecordCommand.of(Backup.class).parseOrExit(args));
    }
}
