package dev.cliparser.benchmarks.parsers;

import com.beust.jcommander.JCommander;
import com.beust.jcommander.Parameter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** JCommander. One instance cannot parse twice, so a warm parse defines again. */
public final class Jcommander extends Contender {
    static final class Greet {
        @Parameter(
                names = {"-n", "--name"},
                required = true)
        String name = "";

        @Parameter(names = {"-c", "--count"})
        int count = 1;

        @Parameter(names = {"-v", "--verbose"})
        boolean verbose;

        @Parameter
        List<String> files = new ArrayList<>();
    }

    static final class Twenty {
        @Parameter(names = "--o0")
        int o0;

        @Parameter(names = "--o1")
        int o1;

        @Parameter(names = "--o2")
        int o2;

        @Parameter(names = "--o3")
        int o3;

        @Parameter(names = "--o4")
        int o4;

        @Parameter(names = "--o5")
        int o5;

        @Parameter(names = "--o6")
        int o6;

        @Parameter(names = "--o7")
        int o7;

        @Parameter(names = "--o8")
        int o8;

        @Parameter(names = "--o9")
        int o9;

        @Parameter(names = "--o10")
        int o10;

        @Parameter(names = "--o11")
        int o11;

        @Parameter(names = "--o12")
        int o12;

        @Parameter(names = "--o13")
        int o13;

        @Parameter(names = "--o14")
        int o14;

        @Parameter(names = "--o15")
        int o15;

        @Parameter(names = "--o16")
        int o16;

        @Parameter(names = "--o17")
        int o17;

        @Parameter(names = "--o18")
        int o18;

        @Parameter(names = "--o19")
        int o19;
    }

    @Override
    public Greeting parse(String[] args) {
        Greet greet = new Greet();
        new JCommander(greet).parse(args);
        List<Path> files = new ArrayList<>();
        for (String file : greet.files) {
            files.add(Path.of(file));
        }
        return new Greeting(greet.name, greet.count, greet.verbose, files);
    }

    private static int git(String[] args) {
        JCommander root = new JCommander();
        for (int c = 0; c < COMMANDS; c++) {
            root.addCommand("c" + c, new Twenty());
        }
        root.parse(args);
        Twenty chosen = (Twenty)
                root.findCommandByAlias(root.getParsedCommand()).getObjects().get(0);
        return chosen.o3 + chosen.o17;
    }

    public static void main(String[] args) throws Exception {
        if (isGit(args)) {
            checkGit(git(args));
        } else {
            new Jcommander().parse(args).check(2);
        }
    }
}
