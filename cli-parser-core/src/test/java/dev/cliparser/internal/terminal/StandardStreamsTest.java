package dev.cliparser.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Java has no supported way to ask this, so a JDK that changes its streams must fail here. */
class StandardStreamsTest {
    public static void main(String[] args) throws IOException {
        try (PrintStream file = new PrintStream(new BufferedOutputStream(new FileOutputStream(args[0])))) {
            PrintStream memory = new PrintStream(new ByteArrayOutputStream());
            for (PrintStream stream : List.of(System.out, System.err, memory, file)) {
                System.out.print(StandardStreams.isStandard(stream) + " ");
            }
        }
    }

    @Test
    void theJvmsOwnStreamsAreToldFromOthersAndNothingIsWritten(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("file");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        file.toString())
                .start();

        assertThat(process.getInputStream()).hasContent("true true false false ");
        assertThat(file).isEmptyFile();
    }
}
