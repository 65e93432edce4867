package dev.cliparser.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.Outcome;
import dev.cliparser.UsageError;
import dev.cliparser.yaml.YamlSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class AnyCommandLinePropertiesTest {
    private static final JsonMapper JSON = new JsonMapper();

    record Call(Command command, List<String> line) {}

    @Property(seed = "5", tries = 6000)
    void noLineMakesParseThrow(@ForAll("calls") Call call) {
        Outcome outcome = call.command.parse(call.line, Map.of("TOKEN", "t", "PORT", "x", "QUIET", "no"));

        JsonNode json = JSON.readTree(outcome.toJson());
        assertThat(json.get("errors").isEmpty()).isNotEqualTo(outcome instanceof UsageError);
        assertThat(json.get("text").asString()).isEqualTo(outcome.text()).doesNotContain("{0}", "\u001b");
        assertThat(outcome.analysis().toString()).doesNotContain("\u001b");
    }

    @Provide
    Arbitrary<Call> calls() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
            return Arbitraries.oneOf(files.filter(file -> file.toString().endsWith(".yml"))
                    .sorted()
                    .map(YamlSchema::load)
                    .map(AnyCommandLinePropertiesTest::callsOf)
                    .toList());
        }
    }

    private static Arbitrary<Call> callsOf(Command command) {
        List<String> known =
                new ArrayList<>(List.of("--", "-", "", "=", "1", "-2", "1,5", "x", "@", "\u001b", "–", "\ud83d"));
        addNames(command, known);
        Arbitrary<String> piece = Arbitraries.of(known);
        Arbitrary<String> glued =
                Combinators.combine(piece, Arbitraries.of("", "=", ":"), piece).as((a, b, c) -> a + b + c);
        Arbitrary<String> argument = Arbitraries.oneOf(
                piece, piece, piece, glued, Arbitraries.strings().ofMaxLength(4));
        return argument.list().ofMaxSize(7).map(line -> new Call(command, line));
    }

    private static void addNames(Command command, List<String> names) {
        names.add(command.name());
        names.addAll(command.literals());
        command.options().forEach(option -> names.addAll(option.names()));
        command.options().forEach(option -> names.addAll(option.oldNames()));
        command.options().forEach(option -> names.addAll(option.choices()));
        command.commands().forEach(child -> addNames(child, names));
    }
}
