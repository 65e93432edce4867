package dev.cliparser.spring.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.cliparser.Completer;
import dev.cliparser.Secret;
import dev.cliparser.Values;
import dev.cliparser.spring.CliApplication;
import dev.cliparser.spring.CliExitException;
import dev.cliparser.spring.fixtures.Fork;
import dev.cliparser.spring.internal.reading.ReadingTest.Tool;
import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;

/** What a completer sees, and what reaches the shell. */
class CompleterTest {
    private static final String CONFIG = "--spring.config.additional-location=";

    @TempDir
    Path folder;

    static final class Zones implements Completer {
        @Override
        public List<String> complete(String start, Values values) {
            System.out.println("noise");
            LoggerFactory.getLogger(Zones.class).error("logged");
            if (start.equals("fail")) {
                throw new IllegalStateException(
                        "no network for " + values.get("token", Secret.class).reveal());
            }
            return List.of(start + "-"
                    + CompletableFuture.supplyAsync(() -> values.get(start, String.class))
                            .join());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "size: big, size, size-big, false",
        "region: eu, region, region-eu, false",
        "size: big, region, region-configured, true"
    })
    void bootStartsForACompleterOnlyIfItReadsAnUnsetProperty(
            String settings, String key, String candidate, boolean boots) throws IOException {
        Path file = Files.writeString(folder.resolve("settings.yml"), settings);
        Files.writeString(folder.resolve("application.properties"), "cloud.region=configured");

        CliExitException exit = catchThrowableOfType(
                CliExitException.class,
                () -> CliApplication.run(
                        Tool.class, "--cli.complete", CONFIG + folder.toUri(), "--config=" + file, "--zone", key));

        assertThat(exit).hasMessageStartingWith(candidate + "\n");
        assertThat(Arrays.toString(exit.getStackTrace()).contains("SpringApplication.run"))
                .isEqualTo(boots);
    }

    @Test
    void onlyCandidatesReachTheShell() throws Exception {
        Fork good = Fork.run(folder, Tool.class, "--cli.complete", "--zone", "size");
        Fork failed = Fork.run(folder, Tool.class, "--cli.complete", "--token=hunter2", "--zone", "fail");

        assertThat(good.out()).isEqualTo("size-small\n");
        assertThat(good.err()).contains("noise", "logged");
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err())
                .contains("cloud: the completer of --zone failed: java.lang.IllegalStateException: no network for ***");
    }

    @Test
    void aFailedStartGivesNoCandidates() {
        CliTestResult run = CliTester.of(ReadingTest.Defaults.class)
                .run("--cli.complete", "--spring.config.import=file:no-such.yml", "--zone", "region");

        assertThat(run).returns(1, CliTestResult::status).returns("", CliTestResult::out);
        assertThat(run.err()).contains("no-such.yml");
    }
}
