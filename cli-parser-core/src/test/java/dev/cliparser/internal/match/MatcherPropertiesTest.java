package dev.cliparser.internal.match;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Analysis;
import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.Match;
import dev.cliparser.Option;
import dev.cliparser.Outcome;
import dev.cliparser.ParsedArguments;
import dev.cliparser.UsageError;
import dev.cliparser.ValueType;
import dev.cliparser.internal.match.PatternPart.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class MatcherPropertiesTest {
    @Property(seed = "1", tries = 6000)
    void agreesWithBacktracking(@ForAll Random random, @ForAll boolean ordered) {
        PatternPart pattern = PatternPart.random(random, 3);
        Assume.that(isWithinTheNaiveRules(pattern, ordered));
        Optional<Command> command = commandOf(pattern, ordered);
        Assume.that(command.isPresent());

        for (int i = 0; i < 8; i++) {
            List<String> line = lineNear(pattern, random);
            Outcome outcome = command.get().parse(line, Map.of());

            Optional<List<String>> keys =
                    outcome instanceof ParsedArguments ? Optional.of(wordKeys(outcome)) : Optional.empty();
            assertThat(keys)
                    .as("%s on %s: %s", pattern, line, outcome)
                    .isEqualTo(NaiveMatcher.match(pattern, ordered, line));
            Statistics.collect(keys.isPresent());
        }
        Statistics.coverage(coverage -> {
            coverage.check(true).percentage(share -> share > 30);
            coverage.check(false).percentage(share -> share > 15);
        });
    }

    /** Without a synopsis most lines are dealt out by counting; a match on each argument forces the search. */
    @Property(seed = "2", tries = 500)
    void countingAgreesWithTheSearch(@ForAll Random random) {
        Command.Builder counted = Command.builder("app");
        Command.Builder searched = Command.builder("app");
        for (int i = random.nextInt(5); i > 0; i--) {
            Argument.Builder<String, ?> argument =
                    Argument.builder("k" + i).required(random.nextBoolean()).env("V" + i % 2);
            argument = random.nextInt(3) == 0 ? argument.multiple() : argument;
            counted.argument(argument.build());
            searched.argument(argument.match(Match.NONEMPTY).build());
        }
        List<String> line =
                IntStream.range(0, random.nextInt(6)).mapToObj(i -> "w" + i).toList();
        Map<String, String> env = random.nextBoolean() ? Map.of("V0", "v") : Map.of();

        Outcome outcome = counted.build().parse(line, env);

        assertThat(outcome.toJson()).isEqualTo(searched.build().parse(line, env).toJson());
        assertThat(outcome instanceof UsageError || wordKeys(outcome).size() == line.size())
                .isTrue();
    }

    /** The naive matcher knows no empty rounds, and no repeat of options within another repeat or in a fixed place. */
    private static boolean isWithinTheNaiveRules(PatternPart pattern, boolean ordered) {
        return pattern.all()
                .filter(part -> part.kind() == Kind.REPEAT)
                .allMatch(repeat -> !repeat.inner().mayBeEmpty()
                        && (repeat.has(Kind.WORD) || !(ordered || repeat.has(Kind.DASHES)))
                        && repeat.inner().all().noneMatch(part -> part.kind() == Kind.REPEAT && !part.has(Kind.WORD)));
    }

    /** Empty if the pattern has an option twice on one path, or repeats -m other than in {@code (-m | ...)...}. */
    private static Optional<Command> commandOf(PatternPart pattern, boolean ordered) {
        Command.Builder builder = Command.builder("app").synopsis(pattern.toString());
        for (String name : pattern.all()
                .map(part -> part.name().split("=", -1)[0])
                .distinct()
                .toList()) {
            if (name.equals("-m")) {
                builder.option(
                        Option.builder(name).names(name).choices("u", "v").build());
            } else if (name.matches("-[a-z]")) {
                boolean hasRival = name.equals("-r") && pattern.toString().contains("-s");
                builder.option(Option.builder(name, ValueType.COUNT)
                        .names(name)
                        .overrides(hasRival ? new String[] {"-s"} : new String[0])
                        .build());
            } else if (name.startsWith("<")) {
                Match match = name.equals("<n>") ? Match.INTEGER : Match.NONEMPTY;
                builder.argument(Argument.builder(name.substring(1, 2))
                        .match(match)
                        .multiple()
                        .build());
            }
        }
        try {
            return Optional.of((ordered ? builder.ordered() : builder).build());
        } catch (DefinitionException e) {
            assertThat(e.mistakes())
                    .allMatch(mistake -> mistake.message().matches(".*(stands twice|-m can match more than once).*"));
            return Optional.empty();
        }
    }

    private static List<String> lineNear(PatternPart pattern, Random random) {
        List<String> line = new ArrayList<>(pattern.sample(random).limit(8).toList());
        switch (line.isEmpty() ? 0 : random.nextInt(7)) {
            case 1 -> line.remove(random.nextInt(line.size()));
            case 2 -> Collections.swap(line, random.nextInt(line.size()), random.nextInt(line.size()));
            case 4 -> line.add(random.nextInt(line.size() + 1), "--");
            case 5 -> line.replaceAll(word -> word.replace("=u", "=v"));
            case 3 -> pattern.sample(random).limit(1).forEach(more -> line.add(random.nextInt(line.size() + 1), more));
            default -> {}
        }
        // After the first "--", another one or an option would be a word.
        int dashes = line.indexOf("--");
        if (dashes >= 0) {
            line.subList(dashes + 1, line.size()).removeIf(word -> word.startsWith("-"));
        }
        return line;
    }

    private static List<String> wordKeys(Outcome outcome) {
        return outcome.analysis().matches().stream()
                .map(Analysis.Use::parameter)
                .filter(key -> !key.startsWith("-"))
                .toList();
    }
}
