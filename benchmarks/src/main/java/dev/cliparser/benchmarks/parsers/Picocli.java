package dev.cliparser.benchmarks.parsers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** picocli, with annotations; the git-sized definition is made through its API. */
public final class Picocli extends Contender {
    /** The interface. */
    @CommandLine.Command(name = "greet", mixinStandardHelpOptions = true)
    public static class Greet implements Runnable {
        @CommandLine.Option(
                names = {"-n", "--name"},
                required = true)
        String name = "";

        @CommandLine.Option(names = {"-c", "--count"})
        int count = 1;

        @CommandLine.Option(names = {"-v", "--verbose"})
        boolean verbose;

        @CommandLine.Parameters
        List<Path> files = new ArrayList<>();

        @Override
        public void run() {
            greeting().check(2);
        }

        Greeting greeting() {
            return new Greeting(name, count, verbose, files);
        }
    }

    private final Greet greet = new Greet();
    private final CommandLine line = new CommandLine(greet);

    @Override
    public Greeting parse(String[] args) {
        line.parseArgs(args);
        return greet.greeting();
    }

    private static int git(String[] args) {
        CommandSpec root = CommandSpec.create();
        for (int c = 0; c < COMMANDS; c++) {
            CommandSpec command = CommandSpec.create();
            for (int o = 0; o < OPTIONS; o++) {
                command.addOption(OptionSpec.builder("--o" + o).type(int.class).build());
            }
            root.addSubcommand("c" + c, command);
        }
        CommandLine.ParseResult parsed = new CommandLine(root).parseArgs(args).subcommand();
        return parsed.matchedOptionValue("--o3", 0) + parsed.matchedOptionValue("--o17", 0);
    }

    public static void main(String[] args) throws Exception {
        if (isGit(args)) {
            checkGit(git(args));
        } else {
            new Picocli().parse(args).check(2);
        }
    }
}
