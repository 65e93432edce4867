package dev.cliparser.help;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.fixtures.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
        groff(Manual.man(Ship.COMMAND), device);
        for (String text : AWKWARD) {
            groff(Manual.man(everywhere(text)), device);
            for (String page : Manual.manPages(everywhere(text), 2).values()) {
                groff(page, device);
            }
        }
    }

    @Test
    void groffShowsTextAsItWasWritten() throws IOException {
        String text = ".so x\n'a' \"b\" `c` \\fB --d ~e ^f café 東京";

        assertThat(groff(Manual.man(Command.builder("app").footer(text).build()), "utf8")
                        .replaceAll("\n +", "\n"))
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
    void globalOptionsAndHelpStandOnce() {
        assertThat(Manual.markdown(Ship.COMMAND)).containsOnlyOnce("--verbose").containsOnlyOnce("--help");
    }

    @Test
    void eachCommandHasAPageThatNamesItsNeighbours() throws IOException {
        Map<String, String> pages = Manual.manPages(Ship.COMMAND, 64);

        assertThat(pages).containsOnlyKeys("ship.1", "ship-send.1", "ship-depot.1", "ship-depot-list.1");
        assertThat(groff(pages.get("ship.1"), "ascii"))
                .containsSubsequence("--verbose", "ENVIRONMENT", "SHIP_TOKEN", "EXIT STATUS", "64", "SEE ALSO")
                .contains("ship-send(1), ship-depot(1)\n")
                .doesNotContain("--city");
        assertThat(groff(pages.get("ship-depot.1"), "ascii"))
                .contains("SHIP-DEPOT(1)", "ship-depot - Manages depots.", "The global options of ship(1)")
                .contains("ship(1), ship-depot-list(1)")
                .doesNotContain("--verbose", "ENVIRONMENT");
    }

    @Test
    void pagesAndAnchorsNeverShareAName() {
        Command root = Command.builder("app")
                .command(Command.builder("a").command(Command.builder("b")))
                .command(Command.builder("a-b"))
                .command(Command.builder("../c"))
                .build();

        assertThat(Manual.manPages(root, 2))
                .containsOnlyKeys("app.1", "app-a.1", "app-a-b.1", "app-a-b-2.1", "app-.._c.1");
        assertThat(Manual.markdown(root)).contains("  - [app a b](#app-a-b)\n- [app a-b](#app-a-b-1)\n");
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
                        .details(text)
                        .env(text + "X")
                        .choices(Map.of(text, text))
                        .defaultValue(text)
                        .required(false)
                        .build())
                .command(Command.builder(name).description(text).usage(text).deprecated(text))
                .build();
    }

    private String groff(String roff, String device) throws IOException {
        Tools.require("groff");
        Path page = Files.writeString(folder.resolve("page.1"), roff);
        Processes.Result result = Processes.run(List.of(
                "groff", "-man", "-ww", "-T" + device, device.equals("ps") ? "-z" : "-P-cbou", page.toString()));
        assertThat(result.err()).isEmpty();
        assertThat(result.status()).isZero();
        return result.out();
    }
}
