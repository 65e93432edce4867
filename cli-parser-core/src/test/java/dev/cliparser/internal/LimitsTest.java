package dev.cliparser.internal;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.Outcome;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Problem;
import dev.cliparser.UsageError;
import dev.cliparser.yaml.YamlSchema;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * At the limits and past them. The build gives these tests 512 MB; a time that grew with the square would never end.
 */
class LimitsTest {
    private static final int MILLION = 1_000_000;

    @Test
    void aMillionArgumentsAreTheLimit() {
        assertThat(good("gnu", nCopies(MILLION, "a")).getList("files", String.class))
                .hasSize(MILLION);
        assertLimit("gnu", nCopies(MILLION + 1, "a"), "1,000,000");
    }

    @Test
    void clusterLettersAndSplitValuesCount() {
        assertThat(good("gnu", List.of("-" + "v".repeat(MILLION))).get("verbose", int.class))
                .isEqualTo(MILLION);
        assertLimit("gnu", List.of("a", "-" + "v".repeat(MILLION)), "1,000,000");
        assertLimit("gnu", List.of("-" + "v".repeat(30 * MILLION)), "1,000,000");
        assertLimit("gnu", List.of("--tags=" + ",".repeat(30 * MILLION)), "1,000,000");
    }

    @Test
    void aMillionArgumentsFitASynopsis() {
        assertThat(good("fleet", line("ship new", MILLION - 2, "a")).getList("names", String.class))
                .hasSize(MILLION - 2);
        assertThat(good("groups", line("route", MILLION / 2 - 1, "go left")).groups("leg"))
                .hasSize(MILLION / 2 - 1);
        assertThat(good("groups", line("mirror f", MILLION - 2, "--host=a")).groups("server"))
                .hasSize(MILLION - 2);
    }

    @Test
    void aMillionCommandsChain() {
        assertThat(good("commands", line("-C r run", MILLION - 3, "clean")).commands())
                .hasSize(MILLION - 1);
    }

    @Test
    void ofAMillionErrorsTwentyAreShown() {
        for (String wrong : List.of("--nope=1", "-Ox")) {
            UsageError error = (UsageError) parse("gnu", nCopies(MILLION, wrong));

            assertThat(error.errors()).hasSize(20);
            assertThat(error.omittedErrors()).isGreaterThanOrEqualTo(MILLION - 20);
            assertThat(error.text().length()).isLessThan(3000);
        }
        assertThat(((UsageError) parse("groups", line("mirror f", MILLION - 2, "--port=1"))).omittedErrors())
                .isEqualTo(MILLION - 22);
        assertThat(((UsageError) parse("groups", line("send f -t a --ftp", MILLION - 5, "x"))).omittedErrors())
                .isEqualTo(MILLION - 25);
    }

    @Test
    void aJoinedRunHasALimitThatOtherWordsDoNot() {
        assertThat(good("joinable", List.of("1,".repeat(2048))).getList("numbers", Double.class))
                .hasSize(2048);
        assertLimit("joinable", List.of("ab".repeat(2048) + "a"), "4,096");
        assertThat(((UsageError) parse("joinable", List.of("x" + "ab".repeat(MILLION)))).errors())
                .singleElement()
                .matches(error -> error.kind() == Problem.Kind.UNEXPECTED_ARGUMENT
                        && error.message().length() < 300);
    }

    @Test
    void aLongNumberIsRefusedUnread() {
        assertLimit("types", List.of("--long", "9".repeat(10 * MILLION)), "10,000 digits");
        assertLimit("types", List.of("--base36", "z".repeat(10 * MILLION)), "10,000 digits");
        assertLimit("types", List.of("--wait", "9".repeat(10 * MILLION) + "s"), "10,000 digits");
    }

    @Test
    void aRegularExpressionThatOverflowsTheStackIsALimit() {
        Command command = Command.builder("app")
                .argument(Argument.builder("x").pattern("(a|b)*").build())
                .build();

        assertThat(((UsageError) command.parse("ab".repeat(MILLION))).errors())
                .map(Problem::kind)
                .containsExactly(Problem.Kind.LIMIT);
        assertLimit("more-types", List.of("--regex", "(".repeat(MILLION)), "nested too deeply");
    }

    @Test
    void patternsDoNotMultiplyOut() {
        Command optional = Command.builder("app")
                .synopsis("[a] ".repeat(500) + "a ".repeat(500))
                .build();
        Command.Builder doubling = Command.builder("app").synopsis("<g0>").group("g40", "x");
        for (int i = 0; i < 40; i++) {
            doubling.group("g" + i, "<g" + (i + 1) + "> <g" + (i + 1) + ">");
        }

        assertThat(optional.parse(nCopies(500, "a"), Map.of())).isInstanceOf(ParsedArguments.class);
        assertThatThrownBy(doubling::build)
                .isInstanceOf(DefinitionException.class)
                .hasMessageContaining("items");
        assertThatThrownBy(Command.builder("app").synopsis("(".repeat(MILLION))::build)
                .hasMessageContaining("64 levels");
    }

    private static List<String> line(String start, int times, String repeated) {
        List<String> round = List.of(repeated.split(" ", -1));
        return Stream.concat(
                        Stream.of(start.split(" ", -1)),
                        nCopies(times, round).stream().flatMap(List::stream))
                .toList();
    }

    private static Outcome parse(String schema, List<String> line) {
        return YamlSchema.load(Path.of("src/test/resources/cases", schema + ".yml"))
                .parse(line, Map.of());
    }

    private static ParsedArguments good(String schema, List<String> line) {
        return (ParsedArguments) parse(schema, line);
    }

    private static void assertLimit(String schema, List<String> line, String message) {
        List<Problem> errors = ((UsageError) parse(schema, line)).errors();

        assertThat(errors).map(Problem::kind).containsExactly(Problem.Kind.LIMIT);
        assertThat(errors.get(0).message()).contains(message);
    }
}
