package dev.cliparser.help;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrappingTest {
    @ParameterizedTest
    @CsvSource({
        "a, 1",
        "e\u0301, 1",
        "漢, 2",
        "Ａ, 2",
        "ｱ, 1",
        "한, 2",
        "\u1112\u1161\u11AB, 2",
        "😀, 2",
        "👍🏽, 2",
        "👩\u200D👩\u200D👧, 2",
        "🇸🇪, 2",
        "❤\uFE0F, 2",
        "𝐀, 1"
    })
    void measuresInColumns(String sign, int columns) {
        String full = "x".repeat(79 - columns) + " " + sign;

        assertThat(described(full)).isEqualTo(full);
        assertThat(described("x" + full)).isEqualTo("x".repeat(80 - columns) + "\n" + sign);
    }

    @Test
    void breaksTextThatHasNoBlanks() {
        assertThat(described("漢".repeat(50))).isEqualTo("漢".repeat(40) + "\n" + "漢".repeat(10));
        assertThat(described("漢".repeat(40) + "。")).isEqualTo("漢".repeat(39) + "\n漢。");
    }

    @Test
    void aListItemGetsAHangingIndent() {
        String full = "x".repeat(76);

        assertThat(described("- " + full + " next")).isEqualTo("- " + full + "\n  next");
        assertThat(described("12. " + full + " next")).isEqualTo("12. " + full + "\n    next");
        assertThat(described("-v " + full + " next")).isEqualTo("-v " + full + "\nnext");
        assertThat(described("7")).isEqualTo("7");
    }

    @Test
    void keepsIndentedLinesAndLongWords() {
        String kept = "  a   b" + " c".repeat(50);
        String address = "https://example.org/" + "a".repeat(80);

        assertThat(described("One.\r\n\r\n" + kept + "\nSee " + address))
                .isEqualTo("One.\n\n" + kept + "\nSee\n" + address);
    }

    @Test
    void wrapsRowsAndUsageAndKeepsTagsWhole() {
        Command command = Command.builder("app")
                .option(Option.builder("mode")
                        .description("word ".repeat(23))
                        .defaultValue("a b")
                        .build())
                .option(Option.builder("a-rather-long-name-indeed")
                        .description("Below.")
                        .required()
                        .build())
                .option(Option.builder("second").required().build())
                .helpNames()
                .build();

        assertThat(HelpFormatter.standard().help(command)).isEqualTo("""
                Usage: app [options] --a-rather-long-name-indeed <a-rather-long-name-indeed>
                           --second <second>

                Options:
                  --mode <mode>      word word word word word word word word word word word word
                                     word word word word word word word word word word word
                                     [default: a b]
                  --a-rather-long-name-indeed <a-rather-long-name-indeed>
                                     Below. [required]
                  --second <second>  [required]
                """);
    }

    @Test
    void breaksATagThatNoLineCanHold() {
        String[] choices = "choice ".repeat(30).strip().split(" ", -1);
        for (int i = 0; i < choices.length; i++) {
            choices[i] += i;
        }
        Command command = Command.builder("app")
                .option(Option.builder("it").choices(choices).build())
                .build();

        String help = HelpFormatter.standard().help(command);

        assertThat(help).contains(choices);
        assertThat(help.lines()).allMatch(line -> line.length() <= 80 && !line.endsWith(" "));
    }

    private static String described(String description) {
        String help = HelpFormatter.standard()
                .help(Command.builder("app").description(description).build());
        return help.substring(0, help.indexOf("\n\nUsage:"));
    }
}
