package dev.cliparser.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.usage.handlers.ShopApp;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the shell sees of a handler. */
class HandlerExitTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "order tea, 0, Ordered 1 tea, Running",
        "order tea --count 11, 3, Ordered 11 tea, Open for business",
        "'order ', 2, must not be blank, Ordered",
        "serve, 0, Running: true, Ordered"
    })
    void theStatusReachesTheShell(String line, int status, String said, String unsaid) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                ShopApp.class.getName()));
        command.addAll(List.of(line.split(" ", -1)));
        Path out = folder.resolve("out");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(out.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("ended").isTrue();
        } finally {
            process.destroyForcibly();
        }

        assertThat(Files.readString(out))
                .contains(said, "Closed")
                .doesNotContain(unsaid, "Exception", "WARN", "ERROR", "Error starting", "HV0");
        assertThat(process.exitValue()).isEqualTo(status);
    }
}
