package dev.cliparser.help;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.fixtures.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManualTest {
    private static final List<String> AWKWARD = List.of(
            ".so nothing\n'br\n.\n..",
            "back\\slash \\fB \\\" \\*(xx \\n[x] \"quoted\" `tick` ends in \\",
            "café 東京 Ελλάδα 😀 e\u0301 \u0301 \u00a0 \u00ad \u200d \u2028 \ufeff \ufb01 \u2126 \ud800 한국어",
            "W".repeat(300) + " https://example.org/" + "path/".repeat(40),
            "東京".repeat(100),
            "tab\there\n\n\n  .kept\t" + "x".repeat(200) + "\n\033[1m \0 \177 \u0085",
            "many words ".repeat(40),
            "");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"ps", "utf8", "ascii"})
    void groffTakesAnyText(String device) throws IOException {
        groff(Ship.COMMAND, device);
        for (String text : AWKWARD) {
            groff(everywhere(text), device);
        }
    }

    @Test
    void groffShowsTextAsItWasWritten() throws IOException {
        String text = ".so x\n'a' \"b\" `c` \\fB --d ~e ^f café 東京";

        assertThat(groff(Command.builder("app").footer(text).build(), "utf8").replaceAll("\n +", "\n"))
                .contains(text);
    }

    @Test
    void coversEverySubcommandAndNothingHidden() {
        assertThat(List.of(Manual.man(Ship.COMMAND), Manual.markdown(Ship.COMMAND)))
                .allSatisfy(page -> assertThat(page)
                        .contains("ship send", "ship depot list")
                        .doesNotContain("purge", "everything", "debug", "hunter2"));
    }

    @Test
    void markdownKeepsTextAsText() {
        Command command = Command.builder("app")
                .footer("# <b>*a*</b> [x](y) &amp; a|b\n1. one\n- two\n===\n\n  ```")
                .option(Option.builder("tick").label("a`b").build())
                .build();

        assertThat(Manual.markdown(command)).contains("- `` --tick <a`b> ``\n").endsWith("""
                \\# \\<b\\>\\*a\\*\\</b\\> \\[x\\](y) \\&amp; a\\|b\\
                1\\. one\\
                \\- two\\
                \\===

                ````text
                  ```
                ````
                """);
    }

    private static Command everywhere(String text) {
        String name = "." + text.replaceAll("[^\\p{L}\\p{Punct}]", "");
        return Command.builder(name)
                .version(text)
                .description(text)
                .header(text)
                .footer(text)
                .examples(text, text)
                .option(Option.builder("x")
                        .description(text)
                        .label(text.isEmpty() ? "x" : text)
                        .section(text)
                        .defaultValue(text)
                        .required(false)
                        .build())
                .command(Command.builder(name).description(text).usage(text).deprecated(text))
                .build();
    }

    private String groff(Command command, String device) throws IOException {
        Tools.require("groff");
        Path page = Files.writeString(folder.resolve("page.1"), Manual.man(command));
        Processes.Result result = Processes.run(List.of(
                "groff", "-man", "-ww", "-T" + device, device.equals("ps") ? "-z" : "-P-cbou", page.toString()));
        assertThat(result.err()).isEmpty();
        assertThat(result.status()).isZero();
        return result.out();
    }
}
