package dev.cliparser.benchmarks.parsers;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import joptsimple.OptionParser;
import joptsimple.OptionSet;
import joptsimple.OptionSpec;
import joptsimple.util.PathConverter;

/** JOpt Simple. It has no subcommands, so the first word picks a parser. */
public final class JoptSimple extends Contender {
    private final OptionParser parser = new OptionParser();
    private final OptionSpec<String> name =
            parser.acceptsAll(List.of("n", "name")).withRequiredArg().required();
    private final OptionSpec<Integer> count = parser.acceptsAll(List.of("c", "count"))
            .withRequiredArg()
            .ofType(Integer.class)
            .defaultsTo(1);
    private final OptionSpec<Void> verbose = parser.acceptsAll(List.of("v", "verbose"));
    private final OptionSpec<Path> files = parser.nonOptions().withValuesConvertedBy(new PathConverter());

    @Override
    public Greeting parse(String[] args) {
        OptionSet set = parser.parse(args);
        return new Greeting(set.valueOf(name), set.valueOf(count), set.has(verbose), set.valuesOf(files));
    }

    private static int git(String[] args) {
        Map<String, OptionParser> commands = new HashMap<>();
        for (int c = 0; c < COMMANDS; c++) {
            OptionParser command = new OptionParser();
            for (int o = 0; o < OPTIONS; o++) {
                command.accepts("o" + o).withRequiredArg().ofType(Integer.class);
            }
            commands.put("c" + c, command);
        }
        OptionSet set = Objects.requireNonNull(commands.get(args[0])).parse(Arrays.copyOfRange(args, 1, args.length));
        return (Integer) set.valueOf("o3") + (Integer) set.valueOf("o17");
    }

    public static void main(String[] args) throws Exception {
        if (isGit(args)) {
            checkGit(git(args));
        } else {
            new JoptSimple().parse(args).check(2);
        }
    }
}
