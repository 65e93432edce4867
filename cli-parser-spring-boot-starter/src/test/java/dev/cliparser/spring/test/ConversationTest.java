package dev.cliparser.spring.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliparser.Prompter;
import dev.cliparser.Secret;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.annotation.RecordCommand;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.EnableCli;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConversationTest {
    enum Cup {
        SMALL,
        LARGE
    }

    @CliCommand(name = "brew", confirm = "Brew a {cup} {drink}?")
    record Brew(
            @CliOption(prompt = "Size") Cup cup,
            @CliOption(prompt = "Milk?") boolean milk,
            @CliOption(defaultValue = "tea") @Size(max = 6) String drink,

            @CliOption(stdin = true, defaultValue = "none", property = "brew.pin")
            Secret pin) {}

    @CliTool
    @EnableCli(Brew.class)
    static class App {
        App() {
            System.out.println("beans");
        }

        @CliHandler
        String brew(Brew brew) {
            String name = brew.milk() ? Prompter.terminal().ask("For whom? ", false, null) : "";
            return brew.cup() + " " + brew.pin().reveal() + " " + name;
        }
    }

    private final CliTester app = CliTester.of(App.class);

    @Test
    void answersServePromptsTheConfirmationAndTheHandler() {
        CliTestResult result = app.answers("huge", "large", "y", "y", "Ann").run();

        assertThat(result.out()).isEqualTo("beans\nLARGE none Ann\n");
        assertThat(result.err())
                .startsWith("Size (small, large): huge\ninvalid value 'huge'")
                .endsWith("Milk (y/n)? y\nBrew a large tea? [y/N] y\nFor whom? Ann\n");
    }

    @Test
    void aNoEndsTheRunBeforeAnyBean() {
        for (CliTester tester :
                new CliTester[] {app, CliTester.of(RecordCommand.of(Brew.class).command())}) {
            CliTestResult result = tester.answers("n", "").run("--cup=small");

            assertThat(result.status()).isEqualTo(1);
            assertThat(result.out()).isEmpty();
            assertThat(result.err()).endsWith("\nbrew: cancelled\n");
            assertThat(result.failure()).isEmpty();
        }
    }

    @Test
    void neitherAnInvalidRecordNorAnExplanationAsks() {
        assertThat(app.answers()
                        .run("--cup=small", "--milk", "--drink=espresso")
                        .status())
                .isEqualTo(2);
        assertThat(app.answers().run("--cup=small", "--milk", "--cli.explain").status())
                .isZero();
    }

    @Test
    void withoutATerminalOnlyTheCommandLineConfirms(@TempDir Path folder) throws IOException {
        Path settings = Files.writeString(folder.resolve("config.yml"), "\"yes\": true");

        assertThat(app.env("YES", "true").run("--cup=small").err()).contains("missing option '--yes'");
        assertThat(app.run("--cup=small", "--config", settings.toString()).status())
                .isEqualTo(2);
        assertThat(app.run("--cup=small", "-y").status()).isZero();
    }

    @Test
    void inputIsReadOnceHoweverOftenTheLineIsParsed() {
        assertThat(app.input("1234\n").run("--cup=small", "--pin-stdin", "-y").out())
                .contains("SMALL 1234");
    }

    @Test
    void anAnswerTooFewOrTooManyFailsTheTest() {
        assertThatThrownBy(() -> app.answers("small", "n").run())
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("No answer is left for the question \"Brew a small tea? [y/N]\"");
        assertThatThrownBy(() -> app.answers("small", "n", "y", "s3cr3t").run())
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("The last question was \"Brew a small tea? [y/N]\"")
                .hasMessageNotContaining("s3cr3t");
    }
}
