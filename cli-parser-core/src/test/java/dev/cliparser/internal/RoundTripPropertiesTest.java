package dev.cliparser.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Argument;
import dev.cliparser.ArgumentSplitter;
import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Outcome;
import dev.cliparser.ParsedArguments;
import dev.cliparser.ValueType;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A line that was made from values parses back to those values. */
class RoundTripPropertiesTest {
    private static final List<String> TEXTS =
            List.of("", " ", "a=b", "-", "é 😀", "\"q\"", "@x", "${x}", "a,b", "#", "'", "\\");

    private record Kind(ValueType<?> type, Function<Random, Object> value) {}

    private static final List<Kind> KINDS = List.of(
            new Kind(ValueType.STRING, RoundTripPropertiesTest::text),
            new Kind(ValueType.INT, Random::nextInt),
            new Kind(ValueType.LONG, Random::nextLong),
            new Kind(ValueType.DOUBLE, random -> random.nextGaussian() * 1e9),
            new Kind(ValueType.DURATION, random -> Duration.ofMillis(random.nextInt())),
            new Kind(ValueType.DATE, random -> LocalDate.ofEpochDay(random.nextInt(40_000))));

    @Property(seed = "3", tries = 1000)
    void optionsInAnySpellingWordsAndRepeatedGroups(@ForAll Random random) {
        Command.Builder builder = Command.builder("app")
                .synopsis("[<server>...] [<words>...]")
                .group("server", "--host [--port]")
                .option(Option.builder("host").build())
                .option(Option.builder("port", ValueType.INT).defaultValue("80").build())
                .argument(Argument.builder("words").multiple().build());
        List<List<List<String>>> sequences = new ArrayList<>();
        Map<String, Object> expected = new HashMap<>();
        for (int i = random.nextInt(6); i >= 0; i--) {
            sequences.add(addOption(builder, (char) ('a' + i), expected, random));
        }
        List<String> words =
                Stream.generate(() -> text(random)).limit(random.nextInt(4)).toList();
        sequences.add(new ArrayList<>(words.stream().map(List::of).toList()));
        expected.put("words", words);
        List<List<Object>> servers = new ArrayList<>();
        sequences.add(serverUses(servers, random));
        List<String> line = interleaved(sequences, random);

        Outcome outcome = builder.build().parse(line, Map.of());

        assertThat(outcome).as("%s", line).isInstanceOf(ParsedArguments.class);
        ParsedArguments parsed = (ParsedArguments) outcome;
        expected.forEach((key, value) -> assertThat(parsed.get(key, Object.class))
                .as("%s of %s", key, line)
                .isEqualTo(value));
        assertThat(parsed.groups("server"))
                .map(server -> List.of(server.get("host", Object.class), server.get("port", Object.class)))
                .isEqualTo(servers);
    }

    @Property(seed = "4", tries = 500)
    void quotedArgumentsSplitBack(@ForAll List<String> arguments) {
        String text = arguments.stream()
                .map(argument -> "'" + argument.replace("'", "'\"'\"'") + "'")
                .collect(Collectors.joining(" "));

        assertThat(ArgumentSplitter.split(text)).isEqualTo(arguments);
    }

    private static List<List<String>> addOption(
            Command.Builder builder, char letter, Map<String, Object> expected, Random random) {
        String key = "key-" + letter;
        Kind kind = KINDS.get(random.nextInt(KINDS.size()));
        boolean multiple = random.nextBoolean();
        Option.Builder<?, ?> option = Option.builder(key, kind.type).names("-" + letter, "--" + key);
        builder.option(multiple ? option.multiple().build() : option.build());
        List<Object> values = Stream.generate(() -> kind.value.apply(random))
                .limit(random.nextInt(multiple ? 4 : 2))
                .toList();
        expected.put(key, multiple ? values : values.isEmpty() ? null : values.get(0));
        List<List<String>> uses = new ArrayList<>();
        for (Object value : values) {
            String text = value.toString();
            uses.add(
                    switch (random.nextInt(text.isEmpty() ? 4 : 5)) {
                        case 0 -> List.of("--" + key, text);
                        case 1 -> List.of("--" + key + "=" + text);
                        case 2 -> List.of("-" + letter, text);
                        case 3 -> List.of("-" + letter + "=" + text);
                        default -> List.of("-" + letter + text);
                    });
        }
        return uses;
    }

    private static List<List<String>> serverUses(List<List<Object>> servers, Random random) {
        List<List<String>> uses = new ArrayList<>();
        for (int i = random.nextInt(4); i > 0; i--) {
            String host = text(random);
            int port = random.nextBoolean() ? 80 : random.nextInt(50);
            servers.add(List.of(host, port));
            uses.add(List.of("--host", host));
            if (port != 80) {
                uses.add(List.of("--port=" + port));
            }
        }
        return uses;
    }

    /** Mixes the sequences, each of which keeps its own order. */
    private static List<String> interleaved(List<List<List<String>>> sequences, Random random) {
        List<String> line = new ArrayList<>();
        while (sequences.stream().anyMatch(sequence -> !sequence.isEmpty())) {
            List<List<String>> sequence = sequences.get(random.nextInt(sequences.size()));
            line.addAll(sequence.isEmpty() ? List.of() : sequence.remove(0));
        }
        return line;
    }

    private static String text(Random random) {
        return TEXTS.get(random.nextInt(TEXTS.size()));
    }
}
