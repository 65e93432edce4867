package dev.cliparser.benchmarks.parsers;

import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.ParsedArguments;
import dev.cliparser.ValueType;
import java.nio.file.Path;
import java.util.List;

/** cli-parser, with the builder. */
public final class OurBuilder extends Contender {
    private final Option<String> name =
            Option.builder("name").names("-n", "--name").required().build();
    private final Option<Integer> count = Option.builder("count", ValueType.INT)
            .names("-c", "--count")
            .defaultValue("1")
            .build();
    private final Option<Boolean> verbose = Option.builder("verbose", ValueType.BOOLEAN)
            .names("-v", "--verbose")
            .build();
    private final Argument<List<Path>> files =
            Argument.builder("files", ValueType.PATH).multiple().required(false).build();
    private final Command command = Command.builder("greet")
            .option(name)
            .option(count)
            .option(verbose)
            .argument(files)
            .build();

    @Override
    public Greeting parse(String[] args) {
        ParsedArguments parsed = (ParsedArguments) command.parse(args);
        return new Greeting(parsed.get(name), parsed.get(count), parsed.get(verbose), parsed.get(files));
    }

    private static int git(String[] args) {
        Command.Builder root = Command.builder("git");
        for (int c = 0; c < COMMANDS; c++) {
            Command.Builder command = Command.builder("c" + c);
            for (int o = 0; o < OPTIONS; o++) {
                command.option(Option.builder("o" + o, ValueType.INT).build());
            }
            root.command(command);
        }
        ParsedArguments parsed = (ParsedArguments) root.build().parse(args);
        return parsed.get("o3", Integer.class) + parsed.get("o17", Integer.class);
    }

    public static void main(String[] args) throws Exception {
        if (isGit(args)) {
            checkGit(git(args));
        } else {
            new OurBuilder().parse(args).check(2);
        }
    }
}
