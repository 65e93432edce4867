package dev.cliparser.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.ParsedArguments;
import dev.cliparser.ValueType;
import dev.cliparser.fixtures.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Prompts in a process of their own: on a real terminal, and with none. */
class TerminalPromptTest {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String CLASSES = Path.of("target/classes").toAbsolutePath()
            + File.pathSeparator
            + Path.of("target/test-classes").toAbsolutePath();

    @TempDir
    Path folder;

    static final class Login {
        private Login() {}

        public static void main(String[] args) {
            ParsedArguments parsed = Command.builder("login")
                    .option(Option.builder("user").required().prompt("User").build())
                    .option(Option.builder("pin", ValueType.INT)
                            .required()
                            .secret()
                            .prompt("PIN")
                            .build())
                    .build()
                    .parseOrExit(args);
            System.out.println("in: " + parsed.get("user", String.class) + " " + (parsed.get("pin", int.class) + 1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "| cat"})
    void asksOnATerminalAndDoesNotEchoASecret(String redirect) throws Exception {
        Tools.require("tmux");
        String login = "'" + JAVA + "' -cp '" + CLASSES + "' '" + Login.class.getName() + "' " + redirect + "; read x";
        tmux("new-session", "-d", "-x", "100", "-y", "20", "sh", "-c", login);
        try {
            answer("User:", "ann");
            answer("PIN:", "12x4");
            answer("whole number\nPIN:", "1233");

            assertThat(screenWith("in: ")).contains("User: ann", "in: ann 1234").doesNotContain("12x4", "1233");
        } finally {
            tmux("kill-server");
        }
    }

    @Test
    void withNoTerminalItDoesNotWait() throws Exception {
        Process process = new ProcessBuilder(JAVA, "-cp", CLASSES, Login.class.getName()).start();
        try {
            assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(process.exitValue()).isEqualTo(2);
            assertThat(process.getErrorStream())
                    .asString(StandardCharsets.UTF_8)
                    .contains("missing option '--user'");
        } finally {
            process.destroyForcibly();
        }
    }

    private void answer(String question, String text) throws Exception {
        screenWith(question);
        tmux("send-keys", text, "Enter");
    }

    private String screenWith(String text) throws Exception {
        String screen = "";
        for (int tries = 0; tries < 1200 && !screen.contains(text); tries++) {
            Thread.sleep(50);
            screen = tmux("capture-pane", "-p");
        }
        assertThat(screen).contains(text);
        return screen;
    }

    private String tmux(String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "tmux", "-f", "/dev/null", "-S", folder.resolve("socket").toString()));
        command.addAll(List.of(args));
        return new String(
                new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .start()
                        .getInputStream()
                        .readAllBytes(),
                StandardCharsets.UTF_8);
    }
}
