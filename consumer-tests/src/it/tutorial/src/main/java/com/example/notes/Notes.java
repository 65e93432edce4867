package com.example.notes;

import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import java.nio.file.Path;
import java.util.List;

@CliCommand(name = "notes", version = "1.0", description = "Keeps short notes.")
record Notes(
        @CliOption(global = true, defaultValue = "notes.txt", description = "Where the notes are kept.")
        Path file,

        Action action) {

    sealed interface Action {}

    @CliCommand(description = "Add a note.")
    record Add(
            @CliArgument(required = true, description = "The note's words.")
            List<String> words) implements Action {}

    @CliCommand(description = "Show the latest notes.")
    record Show(
            @CliOption(defaultValue = "10", min = "1", description = "How many to show.")
            int last) implements Action {}
}
