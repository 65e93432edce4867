package dev.cliparser.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Outcome;
import dev.cliparser.UsageError;
import dev.cliparser.annotation.RecordCommand;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Runs the programs with which pages of the docs begin. */
class SamplesTest {
    @Test
    void eachPrintsWhatItsPageSays() {
        assertThat(output(Serve::main, "-p", "80", "a")).isEqualTo("Serving [a] on 80");
        assertThat(output(Backup::main, "save", "-v", "notes.txt"))
                .isEqualTo("Backup[verbose=true, action=Save[keep=PT720H, files=[notes.txt]]]");
        assertThat(output(Login::main, "--pin", "1234")).isEqualTo("Login[pin=***] has 4 digits");
        assertThat(RecordCommand.of(Login.class).command().parse("--pin=x").text())
                .contains("invalid value '***' for '--pin': must match '[0-9]+'");
        assertThat(output(ShowHelp::main)).startsWith("Greets people.").contains("Usage: greet");
    }

    @Test
    void anOutcome() {
        Outcome outcome = Serve.SERVE.parse(List.of("-p", "80"), Map.of());
        List<String> missing = outcome.analysis().missing();

        assertThat(outcome).isInstanceOf(UsageError.class);
        assertThat(missing).containsExactly("files");
    }

    private static String output(Consumer<String[]> main, String... args) {
        PrintStream original = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            main.accept(args);
        } finally {
            System.setOut(original);
        }
        return printed.toString(StandardCharsets.UTF_8).strip();
    }
}
