package dev.cliparser.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.cliparser.Analysis;
import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.Help;
import dev.cliparser.Option;
import dev.cliparser.Outcome;
import dev.cliparser.ParsedArguments;
import dev.cliparser.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A random synopsis and groups, then a random line and the help. */
public final class PatternFuzzer {
    private static final List<String> LEAVES = List.of(
            "go",
            "stop",
            "-a",
            "-b",
            "-v",
            "--num=<n>",
            "--key",
            "<x>",
            "<y>",
            "<zs>",
            "<g>",
            "<h>",
            "[options]",
            "--",
            "--as=p",
            "--as=q",
            "--run",
            "-<n>");
    private static final List<String> SCRAPS = List.of("[", "]", "(", ")", "|", "...", " ", "<", ">", "=", "-", "go");

    /** Each is one use of a parameter, so a good line has one match for each. */
    private static final List<String> WORDS = List.of(
            "go",
            "stop",
            "-a",
            "-b",
            "-v",
            "--num=1",
            "--num=x",
            "--key=" + Outcomes.SECRET,
            "w",
            "7",
            "-q",
            "--as=p",
            "--as=q",
            "--as=r",
            "--old=q",
            "-3");

    /** These drop arguments, or take several. */
    private static final List<List<String>> PHRASES =
            List.of(List.of("--"), List.of("--run", "-a", ";"), List.of("--run"), List.of("-B"));

    private PatternFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Draws draws = new Draws(input);
        Command command;
        try {
            command = define(draws);
        } catch (DefinitionException refusal) {
            Outcomes.assertExplains(refusal);
            return;
        }
        List<String> line = new ArrayList<>();
        for (int left = draws.below(10); left > 0; left--) {
            line.add(draws.of(WORDS));
        }
        if (draws.oneIn(2)) {
            List<String> longer = new ArrayList<>(line);
            longer.removeIf(word -> word.contains(Outcomes.SECRET));
            longer.addAll(draws.below(longer.size() + 1), draws.of(PHRASES));
            Outcomes.parse(command, longer);
        }
        Outcome outcome = Outcomes.parse(command, line);
        Outcomes.assertKeepsSecret(outcome);
        if (outcome instanceof ParsedArguments) {
            assertEquals(
                    IntStream.range(0, line.size()).boxed().toList(),
                    outcome.analysis().matches().stream()
                            .map(Analysis.Use::index)
                            .toList(),
                    () -> command.synopsis() + " " + command.groups() + " " + line);
        }
        line.add("--help");
        assertInstanceOf(Help.class, Outcomes.parse(command, line));
    }

    private static Command define(Draws draws) {
        Command.Builder app = Command.builder("app")
                .option(Option.builder("a", ValueType.BOOLEAN).names("-a").build())
                .option(Option.builder("b", ValueType.BOOLEAN).names("-b").build())
                .option(Option.builder("v", ValueType.COUNT).names("-v").build())
                .option(Option.builder("num", ValueType.INT)
                        .multiple()
                        .numeric()
                        .build())
                .option(Option.builder("as")
                        .choices("p", "q", "r")
                        .oldNames("--old")
                        .defaultValue("p")
                        .build())
                .option(Option.builder("run").until(";").build())
                .option(Option.builder("key").secret().build());
        if (draws.oneIn(4)) {
            app.option(Option.builder("not-b", ValueType.BOOLEAN)
                    .names("-B")
                    .overrides("b")
                    .build());
        }
        String patterns = pattern(draws, 4);
        app.synopsis(patterns);
        if (draws.oneIn(4)) {
            String second = pattern(draws, 2);
            app.synopsis(second);
            patterns += second;
        }
        for (String group : List.of("g", "h")) {
            if (patterns.contains("<" + group + ">")) {
                String pattern = pattern(draws, 3);
                app.group(group, pattern);
                patterns += pattern;
            }
        }
        if (patterns.contains("<x>")) {
            app.argument(Argument.builder("x").build());
        }
        if (patterns.contains("<y>")) {
            app.argument(Argument.builder("y", ValueType.INT).build());
        }
        if (patterns.contains("<zs>")) {
            app.argument(Argument.builder("zs").multiple().build());
        }
        return (draws.oneIn(4) ? app.ordered() : app).build();
    }

    private static String pattern(Draws draws, int depth) {
        return switch (depth == 0 ? 0 : draws.below(16)) {
            case 4, 5, 6, 7 -> pattern(draws, depth - 1) + " " + pattern(draws, depth - 1);
            case 8, 9 -> "(" + pattern(draws, depth - 1) + " | " + pattern(draws, depth - 1) + ")";
            case 10, 11, 12 -> "[" + pattern(draws, depth - 1) + "]";
            case 13, 14 -> "(" + pattern(draws, depth - 1) + ")...";
            case 15 -> draws.run(SCRAPS, 6);
            default -> draws.of(LEAVES);
        };
    }
}
