package dev.cliparser.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The programs that some tests need. */
public final class Tools {
    private Tools() {}

    /** Skips the test and says so if a tool is absent; with {@code -Drequire.tools=true}, fails it. */
    public static void require(String tool) {
        if (Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .noneMatch(folder -> Files.isExecutable(Path.of(folder, tool)))) {
            assertThat(Boolean.getBoolean("require.tools"))
                    .as("%s is required, but not installed", tool)
                    .isFalse();
            System.err.println("SKIPPED: a test needs " + tool + ", which is not installed");
            abort(tool + " is not installed");
        }
    }
}
