package com.example;

import dev.cliparser.Command;
import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.RecordCommand;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Copies files.
 *
 * @param force Overwrite what is there.
 * @param files The files to copy.
 */
@CliCommand(name = "copy")
record Copy(
        boolean force, Optional<Owner> owner, @CliArgument List<Path> files) {
    record Owner(String name) {}

    public static void main(String[] args) {
        Copy copy = RecordCommand.of(Copy.class).parseOrExit(args);
        System.out.println(Command.class.getModule() + ": " + copy);
    }
}
