package dev.cliparser.benchmarks.parsers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;

/** Commons CLI. It has no subcommands, so the first word picks a set of options. */
public final class CommonsCli extends Contender {
    private final Options options = new Options()
            .addRequiredOption("n", "name", true, "")
            .addOption("c", "count", true, "")
            .addOption("v", "verbose", false, "");
    private final DefaultParser parser = new DefaultParser();

    @Override
    public Greeting parse(String[] args) throws ParseException {
        CommandLine line = parser.parse(options, args);
        List<Path> files = new ArrayList<>();
        for (String file : line.getArgList()) {
            files.add(Path.of(file));
        }
        return new Greeting(
                line.getOptionValue("n"), Integer.parseInt(line.getOptionValue("c", "1")), line.hasOption("v"), files);
    }

    private static int git(String[] args) throws ParseException {
        Map<String, Options> commands = new HashMap<>();
        for (int c = 0; c < COMMANDS; c++) {
            Options command = new Options();
            for (int o = 0; o < OPTIONS; o++) {
                command.addOption(null, "o" + o, true, "");
            }
            commands.put("c" + c, command);
        }
        CommandLine line = new DefaultParser().parse(commands.get(args[0]), Arrays.copyOfRange(args, 1, args.length));
        return Integer.parseInt(line.getOptionValue("o3")) + Integer.parseInt(line.getOptionValue("o17"));
    }

    public static void main(String[] args) throws Exception {
        if (isGit(args)) {
            checkGit(git(args));
        } else {
            new CommonsCli().parse(args).check(2);
        }
    }
}
