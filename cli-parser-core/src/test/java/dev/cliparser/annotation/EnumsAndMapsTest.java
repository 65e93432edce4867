package dev.cliparser.annotation;

import static dev.cliparser.annotation.CommandLines.error;
import static dev.cliparser.annotation.CommandLines.mistakes;
import static dev.cliparser.annotation.CommandLines.parse;
import static dev.cliparser.annotation.CommandLines.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.cliparser.yaml.Schemas;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EnumsAndMapsTest {
    enum Level {
        @CliChoice(description = "Says little.")
        LOW,
        VERY_HIGH;

        @Override
        public String toString() {
            return this == LOW ? "1" : "9+";
        }
    }

    @CliCommand
    record Options(
            @CliOption(separator = ",") EnumSet<Level> levels,
            Map<Level, Integer> limit,
            Map<Integer, String> port,
            @CliOption(bareValue = "0") Map<String, List<Integer>> score,
            Map<Level, Set<String>> tag,
            @CliOption(choices = "LOW") Optional<Level> only) {}

    @Test
    void anEnumSetTakesAnySpellingOfItsConstants() {
        assertThat(read(Options.class, "--levels=9+,low,LOW").levels()).containsExactly(Level.LOW, Level.VERY_HIGH);
        assertThat(read(Options.class, "").levels()).isEmpty();
    }

    @Test
    void keysAreConvertedAndTheLastValueWins() {
        Options options = read(Options.class, "--limit low=1 --limit LOW=2 --limit low=3 --port 0x50=web");

        assertThat(options.limit()).containsExactly(entry(Level.LOW, 3));
        assertThat(options.port()).containsExactly(entry(80, "web"));
    }

    @Test
    void aMapOfListsKeepsEveryValue() {
        Options options = read(Options.class, "--score b=1 --score a=2 --score b --tag low=x --tag 1=x --tag 1=y");

        assertThat(options.score()).containsExactly(entry("b", List.of(1, 0)), entry("a", List.of(2)));
        assertThat(options.tag()).containsExactly(entry(Level.LOW, Set.of("x", "y")));
    }

    @Test
    void aBadKeyIsAUsageError() {
        assertThat(error(Options.class, "--limit mid=1").message())
                .isEqualTo("invalid value 'mid=1' for '--limit': at the key 'mid', expected low or very-high");
        assertThat(error(Options.class, "--port web=x").message())
                .endsWith("at the key 'web', expected a whole number");
    }

    @Test
    void aViewConvertsKeysToo() {
        record View(Map<Level, List<String>> tag) {}

        Bound bound =
                CommandLines.view(View.class, Schemas.load("options: {tag: {map: true}}"), "--tag low=a --tag low=b");

        assertThat(bound.find(View.class)).contains(new View(Map.of(Level.LOW, List.of("a", "b"))));
    }

    @Test
    void helpDescribesAnEnumsConstants() {
        assertThat(parse(RecordCommand.of(Options.class).command(), "--help").text())
                .containsPattern("low +Says little.\n +very-high\n")
                .containsPattern("LOW +Says little.\n +-h");
    }

    @Test
    void aPropertyCannotHoldAMapOfLists() {
        @CliCommand
        record Linked(@CliOption(property = "a.b") Map<String, List<String>> tag) {}

        assertThat(mistakes(() -> RecordCommand.of(Linked.class)))
                .singleElement()
                .asString()
                .contains("would lose the others");
    }
}
