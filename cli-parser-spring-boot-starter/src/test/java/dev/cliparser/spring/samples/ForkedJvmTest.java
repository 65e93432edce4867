package dev.cliparser.spring.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.spring.fixtures.Fork;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the shell sees, for each way to define a command line. */
class ForkedJvmTest {
    @TempDir
    Path streams;

    @ParameterizedTest
    @CsvSource({
        "yaml.GreetApp, --name Ann --count 2, 'Hello, Ann! Hello, Ann!'",
        "records.BackupApp, restore 7, Restoring 7",
        "beans.ServeApp, --port 80, Serving on 80"
    })
    void aGoodRunStartsAsEver(String app, String line, String expected) throws Exception {
        Fork run = run(app, line.split(" ", -1));

        assertThat(run.out())
                .contains(":: Spring Boot ::", "Started ", expected)
                .doesNotContain("Saving");
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "yaml.GreetApp, Usage: greet",
        "records.BackupApp, Copies files away and back.",
        "beans.ServeApp, Usage: application"
    })
    void helpIsAllThatIsPrinted(String app, String start) throws Exception {
        Fork run = run(app, "--help");

        assertThat(run.out())
                .startsWith(start)
                .contains("--help")
                .doesNotContain("Spring", "INFO", "WARN", "Hello", "Archive opened", "Serving");
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"yaml.GreetApp, greet, true", "records.BackupApp, backup, true", "beans.ServeApp, application, false"})
    void aUsageErrorGoesToStandardError(String app, String name, boolean early) throws Exception {
        Fork run = run(app, "--bogus");

        assertUsageError(run, name + ": unknown option '--bogus'");
        assertThat(run.out()).doesNotContain("Hello", "Archive opened", "Serving");
        assertThat(run.out().isEmpty()).isEqualTo(early);
    }

    @Test
    void theReadmesToolPrintsOnlyItsResult() throws Exception {
        assertThat(run("readme.Greet", "--name", "Ann", "--count", "2"))
                .isEqualTo(new Fork(0, "Hello, Ann!\nHello, Ann!\n", ""));
    }

    @Test
    void aUsageExceptionFromAConstructorEndsTheSameWay() throws Exception {
        assertUsageError(run("yaml.GreetApp", "--name="), "must not be blank");
    }

    @Test
    void aWrongDefinitionGetsBootsReport() throws Exception {
        Fork run = run("yaml.GreetApp", "--cli.schema=schemas/typo.yml");

        assertThat(run.out() + run.err())
                .contains("APPLICATION FAILED TO START", "schemas/typo.yml:2:", "'type'")
                .doesNotContain("\tat ");
        assertThat(run.status()).isEqualTo(1);
    }

    private static void assertUsageError(Fork run, String message) {
        assertThat(run.err()).contains(message, "Usage: ", "--help");
        assertThat(run.out() + run.err()).doesNotContain("\tat ", "Exception", "WARN", "ERROR", "Error starting");
        assertThat(run.status()).isEqualTo(2);
    }

    private Fork run(String app, String... args) throws Exception {
        List<Path> schema = app.startsWith("yaml.")
                ? List.of(Path.of(getClass().getResource("/greet").toURI()))
                : List.of();
        List<String> launch = new ArrayList<>(List.of(getClass().getPackageName() + "." + app));
        launch.addAll(List.of(args));
        return Fork.run(streams, Map.of(), schema, launch.toArray(String[]::new));
    }
}
