package dev.cliparser.usage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the shell sees, for each way to define a command line. */
class ForkedJvmTest {
    @TempDir
    Path streams;

    private record Run(int status, String out, String err) {}

    @ParameterizedTest
    @CsvSource({
        "yaml.GreetApp, --name Ann --count 2, 'Hello, Ann! Hello, Ann!'",
        "records.BackupApp, restore 7, Restoring 7",
        "readme.Greet, --name Ann, 'Hello, Ann!'",
        "beans.ServeApp, --port 80, Serving on 80"
    })
    void aGoodRunStartsAsEver(String app, String line, String expected) throws Exception {
        Run run = run(app, line.split(" ", -1));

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
        Run run = run(app, "--help");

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
        Run run = run(app, "--bogus");

        assertUsageError(run, name + ": unknown option '--bogus'");
        assertThat(run.out()).doesNotContain("Hello", "Archive opened", "Serving");
        assertThat(run.out().isEmpty()).isEqualTo(early);
    }

    @Test
    void aUsageExceptionFromAConstructorEndsTheSameWay() throws Exception {
        assertUsageError(run("yaml.GreetApp", "--name="), "must not be blank");
    }

    @Test
    void aWrongDefinitionGetsBootsReport() throws Exception {
        Run run = run("yaml.GreetApp", "--cli.schema=schemas/typo.yml");

        assertThat(run.out() + run.err())
                .contains("APPLICATION FAILED TO START", "schemas/typo.yml:2:", "'type'")
                .doesNotContain("\tat ");
        assertThat(run.status()).isEqualTo(1);
    }

    private static void assertUsageError(Run run, String message) {
        assertThat(run.err()).contains(message, "Usage: ", "--help");
        assertThat(run.out() + run.err()).doesNotContain("\tat ", "Exception", "WARN", "ERROR", "Error starting");
        assertThat(run.status()).isEqualTo(2);
    }

    private Run run(String app, String... args) throws Exception {
        String classPath = System.getProperty("java.class.path");
        if (app.startsWith("yaml.")) {
            classPath += File.pathSeparator
                    + Path.of(getClass().getResource("/greet").toURI());
        }
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                getClass().getPackageName() + "." + app));
        command.addAll(List.of(args));
        Path out = streams.resolve("out");
        Path err = streams.resolve("err");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        // The JVM announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("ended").isTrue();
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }
}
