package dev.cliparser.test.help;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the programs of the system that tests need. */
final class Tools {
    record Result(int status, String out, String err) {}

    private Tools() {}

    /** Skips the test if the tool is absent, or fails it under {@code -Drequire.tools=true}. */
    static void require(String tool) {
        boolean found;
        try {
            found = run(List.of("sh", "-c", "command -v \"$0\"", tool)).status() == 0;
        } catch (IOException noShell) {
            found = false;
        }
        assertThat(found || !Boolean.getBoolean("require.tools"))
                .as("%s is required, but not installed", tool)
                .isTrue();
        if (!found) {
            System.err.println("Skipping a test: " + tool + " is not installed");
        }
        assumeTrue(found, tool + " is not installed");
    }

    static Result run(List<String> command) throws IOException {
        Path out = Files.createTempFile("tool", ".out");
        Path err = Files.createTempFile("tool", ".err");
        try {
            ProcessBuilder builder = new ProcessBuilder(command);
            builder.environment().keySet().retainAll(List.of("PATH", "HOME"));
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            if (!process.waitFor(60, TimeUnit.SECONDS)) {
                process.destroyForcibly();
                throw new AssertionError("still running: " + command);
            }
            return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        } finally {
            Files.delete(out);
            Files.delete(err);
        }
    }
}
