package dev.cliparser.samples;

import dev.cliparser.InputFile;
import dev.cliparser.OutputFile;
import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.annotation.RecordCommand;
import java.io.IOException;
import java.io.InputStream;

@CliCommand(name = "copy")
public record Copy(
        @CliArgument InputFile input,
        @CliOption(names = "-o", defaultValue = "-") OutputFile output) {
    public static void main(String[] args) throws IOException {
        Copy copy = RecordCommand.of(Copy.class).parseOrExit(args);
        try (InputStream in = copy.input().open()) {
            copy.output().write(in::transferTo);
        }
    }
}
