package dev.cliparser.benchmarks.parsers;

import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.annotation.RecordCommand;
import java.nio.file.Path;
import java.util.List;

/** cli-parser, with a record. */
public final class OurRecords extends Contender {
    /** The interface. */
    @CliCommand(name = "greet")
    public record Greet(
            @CliOption(names = {"-n", "--name"}) String name,

            @CliOption(
                    names = {"-c", "--count"},
                    defaultValue = "1")
            int count,

            @CliOption(names = {"-v", "--verbose"}) boolean verbose,
            @CliArgument List<Path> files) {
        public Greeting greeting() {
            return new Greeting(name, count, verbose, files);
        }
    }

    private final RecordCommand<Greet> command = RecordCommand.of(Greet.class);

    @Override
    public Greeting parse(String[] args) {
        return command.parseOrExit(args).greeting();
    }

    public static void main(String[] args) {
        new OurRecords().parse(args).check(2);
    }
}
