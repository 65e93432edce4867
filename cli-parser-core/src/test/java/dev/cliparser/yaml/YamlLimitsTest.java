package dev.cliparser.yaml;

import static dev.cliparser.yaml.Schemas.load;
import static dev.cliparser.yaml.Schemas.mistakes;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliparser.DefinitionException;
import java.io.InputStream;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class YamlLimitsTest {
    @Test
    void takesFourMebibytesAndNoMore() {
        String word = "a".repeat((4 << 20) - "header: ".length());

        assertThat(load("header: " + word).header()).hasSameSizeAs(word);
        assertRefused("header: " + word + "\n", "4 MiB");
    }

    @Test
    void stopsReadingAnEndlessStream() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return ' ';
            }

            @Override
            public int read(byte[] into, int from, int length) {
                return length;
            }
        };

        assertThatThrownBy(() -> YamlSchema.load(endless, "pipe", "app", builder -> {}))
                .isInstanceOf(DefinitionException.class)
                .hasMessage("pipe: the schema is larger than the limit of 4 MiB");
    }

    @Test
    void takesSixtyFourLevelsAndNoMore() {
        assertThat(load(nestedCommands(64)).find("a ".repeat(64).strip())).isNotNull();
        assertRefused(nestedCommands(65), "64 levels");
        assertThat(load("x-a: " + "[".repeat(64) + "]".repeat(64)).name()).isEqualTo("app");
        assertRefused("x-a: " + "[".repeat(65) + "]".repeat(65), "64 levels");
        assertRefused("x-a: " + "[".repeat(1_000_000), "64 levels");
    }

    @Test
    void countsLevelsThroughAliases() {
        assertRefused(
                "x-0: &a0 {}\n" + repeat(10_000, i -> "x-" + i + ": &a" + i + " {<<: *a" + (i - 1) + "}\n"),
                "64 levels");
    }

    @Test
    void takesAHundredThousandParametersAndNoMore() {
        String yaml = "x-p: &p {type: int, min: 1, max: 9, default: 2, description: A number.}\n"
                + "x-c: &c {options: {" + repeat(100, i -> "o" + i + ": {<<: *p},") + "}}\n"
                + "commands: {" + repeat(1000, i -> "c" + i + ": *c,") + "}\n";

        assertThat(load(yaml).find("c1000").options()).hasSize(100);
        assertRefused(yaml + "options: {more: }", "100,000 parameters");
    }

    @Test
    void refusesAliasesThatMultiply() {
        assertRefused(multiplying("{options: {a: , b: }}", "{commands: {%s}}") + "<<: *a12", "100,000 parameters");
        assertRefused(multiplying("{}", "{commands: {%s}}") + "<<: *a12", "100,000 commands");
        assertRefused(multiplying("text", "{%s}") + "properties: *a12", "millions of values");
        String choices = "{choices: [" + repeat(10_000, i -> "c" + i + ",") + "]}";
        assertRefused(
                multiplying("{options: {a: " + choices + "}}", "{commands: {%s}}") + "<<: *a12", "millions of values");
    }

    @Test
    void listsAThousandMistakesAndNoMore() {
        assertThat(mistakes(repeat(1000, i -> "k" + i + ": 1\n"))).hasSize(1000);
        assertThat(mistakes(repeat(5000, i -> "k" + i + ": 1\n")))
                .hasSize(1001)
                .last()
                .hasToString("cli.yml: there are more errors than these 1000");
    }

    @Test
    void followsEachMergeOnce() {
        String yaml = "x-0: &a0 {name: deep}\n"
                + repeat(30, i -> "x-" + i + ": &a" + i + " {<<: [" + repeat(9, j -> "*a" + (i - 1) + ",") + "]}\n");

        assertThat(load(yaml + "<<: *a30").name()).isEqualTo("deep");
    }

    /** Twelve anchors, each of which holds the one before nine times. */
    private static String multiplying(String seed, String template) {
        return "x-0: &a0 " + seed + "\n"
                + repeat(
                        12,
                        i -> "x-" + i + ": &a" + i + " "
                                + template.replace("%s", repeat(9, j -> "k" + j + ": *a" + (i - 1) + ",")) + "\n");
    }

    private static String nestedCommands(int depth) {
        return "{commands: {a: ".repeat(depth) + "{}" + "}}".repeat(depth);
    }

    private static String repeat(int count, IntFunction<String> part) {
        return IntStream.rangeClosed(1, count).mapToObj(part).collect(joining());
    }

    private static void assertRefused(String yaml, String limit) {
        assertThat(mistakes(yaml))
                .singleElement()
                .asString()
                .startsWith("cli.yml")
                .contains(limit);
    }
}
