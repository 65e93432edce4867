package dev.cliparser.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the fat jar as a user does. */
class DemoJarIT {
    @TempDir
    Path folder;

    @TempDir
    Path streams;

    private record Run(int status, String out, String err) {}

    @Test
    void countsWhatItCanReadAndNamesWhatItCannot() throws Exception {
        Files.writeString(folder.resolve("a.txt"), "The cat and the hat.\nThe end\n");
        Files.writeString(folder.resolve("b.txt"), "cat\n");

        Run run = run("count", "--top", "2", "a.txt", "missing.txt", "b.txt");

        assertThat(run.out().lines())
                .containsExactly(
                        "       2        7       29 a.txt",
                        "       1        1        4 b.txt",
                        "       3        8       33 total",
                        "",
                        "       3 the",
                        "       2 cat");
        assertThat(run.err().lines()).containsExactly("demo-app: missing.txt: No such file or directory");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void anOutputFileIsReplacedOnlyByAWholeResult() throws Exception {
        Path file = Files.writeString(folder.resolve("a.txt"), "one two\n");

        assertThat(run("count", "a.txt", "missing.txt", "-o", "a.txt").status()).isEqualTo(1);
        assertThat(file).hasContent("one two");
        assertThat(run("count", "--top", "0", "a.txt", "-o", "a.txt")).isEqualTo(new Run(0, "", ""));
        assertThat(file).hasContent("       1        2        8 a.txt");
    }

    @Test
    void findsByNameSizeAndAge() throws Exception {
        Path logs = Files.createDirectory(folder.resolve("logs"));
        for (String name : List.of("wanted.log", "old.log", "other.txt")) {
            Files.write(logs.resolve(name), new byte[2048]);
        }
        Files.write(logs.resolve("small.log"), new byte[10]);
        Files.setLastModifiedTime(
                logs.resolve("old.log"), FileTime.from(Instant.now().minus(Duration.ofDays(3))));

        Run run = run("find", "--name", "*.log", "--min-size", "1KB", "--newer-than", "2d");

        assertThat(run).isEqualTo(new Run(0, Path.of(".", "logs", "wanted.log") + System.lineSeparator(), ""));
    }

    @Test
    void aLinkLoopIsOneLineOfComplaint() throws Exception {
        Files.createFile(folder.resolve("file"));
        Files.createSymbolicLink(folder.resolve("loop"), folder);

        Run run = run("find", "-L");

        assertThat(run).isEqualTo(new Run(1, "./file\n", "demo-app: ./loop: Symbolic link loop\n"));
    }

    @Test
    void helpIsAllThatIsPrinted() throws Exception {
        Run run = run("--help");

        assertThat(run.out()).startsWith("Counts words and finds files.").contains("Usage: demo-app", "count", "find");
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
    }

    @Test
    void aUsageErrorGoesToStandardError() throws Exception {
        Run run = run("count", "--top", "many", "a.txt");

        assertThat(run.err())
                .startsWith("demo-app: invalid value 'many' for '--top'")
                .doesNotContain("\tat ");
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void aServiceCanRefuseAValue() throws Exception {
        Run run = run("find", "--name", "[a");

        assertThat(run.err())
                .startsWith("demo-app: invalid value '[a' for '--name'")
                .doesNotContain("Exception");
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void writesAManPageForEachCommand() throws Exception {
        assertThat(run("--cli.docs=man:a/b").out().lines())
                .containsExactly(
                        "a/b/demo-app.1", "a/b/demo-app-count.1", "a/b/demo-app-find.1", "a/b/demo-app-types.1");
        assertThat(folder.resolve("a/b/demo-app-find.1")).content().contains("DEMO\\-APP\\-FIND");

        Run refused = run("--cli.docs=man:a/b/demo-app.1");
        assertThat(refused.err())
                .startsWith("demo-app: cannot write the man pages: a/b/demo-app.1")
                .hasLineCount(1);
        assertThat(refused.status()).isEqualTo(1);
    }

    @Test
    void completesLiveValuesQuietly() throws Exception {
        assertThat(run("--cli.complete", "count", "--encoding", "UTF-16L")).isEqualTo(new Run(0, "UTF-16LE\n", ""));
    }

    @Test
    void aClosedPipeIsQuiet() throws Exception {
        Process process = command("count", "-").start();
        process.getInputStream().close();
        process.getOutputStream().close();

        assertThat(statusOf(process)).isEqualTo(141);
        assertThat(streams.resolve("err")).isEmptyFile();
    }

    private Run run(String... args) throws Exception {
        Path out = streams.resolve("out");
        int status = statusOf(command(args).redirectOutput(out.toFile()).start());
        return new Run(status, Files.readString(out), Files.readString(streams.resolve("err")));
    }

    private ProcessBuilder command(String... args) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Path.of("target", "demo-app.jar").toAbsolutePath().toString()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command);
        // The JVM announces these on standard error.
        builder.environment()
                .keySet()
                .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "COLUMNS", "FORCE_COLOR"));
        builder.environment().put("XDG_CONFIG_HOME", streams.toString());
        return builder.directory(folder.toFile())
                .redirectError(streams.resolve("err").toFile());
    }

    private static int statusOf(Process process) throws InterruptedException {
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("ended").isTrue();
            return process.exitValue();
        } finally {
            process.destroyForcibly();
        }
    }
}
