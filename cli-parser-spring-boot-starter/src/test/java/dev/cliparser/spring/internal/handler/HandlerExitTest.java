package dev.cliparser.spring.internal.handler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.spring.fixtures.Fork;
import dev.cliparser.spring.samples.handlers.ShopApp;
import java.nio.file.Path;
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
        Fork run = Fork.run(folder, ShopApp.class, line.split(" ", -1));

        assertThat(run.out() + run.err())
                .contains(said, "Closed")
                .doesNotContain(unsaid, "Exception", "WARN", "ERROR", "Error starting", "HV0");
        assertThat(run.status()).isEqualTo(status);
    }
}
