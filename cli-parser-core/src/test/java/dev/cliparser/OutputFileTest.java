package dev.cliparser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliparser.samples.Copy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever happens while a file is written, it has its old content or all of the new. */
@EnabledOnOs(OS.LINUX)
class OutputFileTest {
    private static final Command COPY = Command.builder("copy")
            .argument(Argument.builder("in", ValueType.INPUT_FILE).build())
            .option(Option.builder("also", ValueType.INPUT_FILE).build())
            .option(Option.builder("out", ValueType.OUTPUT_FILE).build())
            .build();

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeTheOldFile() throws IOException {
        file = Files.writeString(folder.resolve("file"), "old");
    }

    /** Writes lines, and says so and waits after the given number. With -1 it replaces the file again and again. */
    static class Writer {
        static final String LINE = "x".repeat(1023) + "\n";
        static final int LINES = 200;

        public static void main(String[] args) throws Exception {
            int pause = Integer.parseInt(args[1]);
            do {
                OutputFile.of(args[0]).write(out -> {
                    // It keeps a failed write to itself.
                    try (PrintStream lines = new PrintStream(out, false, UTF_8)) {
                        for (int line = 0; line <= LINES; line++) {
                            if (line == pause) {
                                System.out.println("here");
                                Thread.sleep(60_000);
                            }
                            lines.print(line < LINES ? LINE : "");
                        }
                    }
                });
                System.out.println("done");
            } while (pause < 0);
        }
    }

    private Process start(String prelude, long pause) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(
                        "bash",
                        "-c",
                        prelude + " \"$@\"",
                        "-",
                        java,
                        "-XX:-UsePerfData",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Writer.class.getName(),
                        file.toString(),
                        String.valueOf(pause))
                .redirectErrorStream(true)
                .start();
    }

    static LongStream points() {
        return LongStream.concat(LongStream.of(0, Writer.LINES), new Random(19).longs(8, 1, Writer.LINES));
    }

    @ParameterizedTest
    @MethodSource("points")
    void aSignalLeavesTheOldFile(long point) throws Exception {
        for (String signal : List.of("INT", "TERM", "KILL")) {
            Process process = start("exec env --default-signal=INT", point);
            assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("here");
            new ProcessBuilder("bash", "-c", "kill -" + signal + " " + process.pid())
                    .start()
                    .waitFor();

            assertThat(process.waitFor()).isNotZero();
            assertThat(file).hasContent("old");
            assertThat(folder.toFile().list()).hasSize(signal.equals("KILL") ? 2 : 1);
        }
    }

    @ParameterizedTest
    @MethodSource("points")
    void aKillAtAnyMomentLeavesAWholeFile(long point) throws Exception {
        Process process = start("exec", -1);
        try (BufferedReader out = process.inputReader(UTF_8)) {
            assertThat(out.readLine()).isEqualTo("done");
            LockSupport.parkNanos(point * 50_000);
            process.toHandle().destroyForcibly();
            process.waitFor();
        }

        assertThat(file).hasSize(1024L * Writer.LINES);
    }

    @ParameterizedTest
    @MethodSource("points")
    void aFullDiskLeavesTheOldFile(long point) throws Exception {
        // No file may grow past this many KiB.
        Process process = start("ulimit -f " + Math.min(point, Writer.LINES - 1) + "; LC_ALL=C exec", Writer.LINES + 1);

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains(file + ": File too large");
        assertThat(process.waitFor()).isNotZero();
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void anExceptionOrAnInterruptLeavesTheOldFile() {
        OutputFile output = OutputFile.of(file.toString());

        assertThatThrownBy(() -> output.write(out -> {
                    out.close();
                    throw new InterruptedException();
                }))
                .isInstanceOf(InterruptedException.class);
        assertThatIOException()
                .isThrownBy(() -> output.write(out -> Thread.currentThread().interrupt()))
                .withMessageContaining("not written");
        assertThat(Thread.interrupted()).isTrue();
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void permissionsAndLinksAreKept() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));
        Path dangling = Files.createSymbolicLink(folder.resolve("dangling"), Path.of("made"));

        OutputFile.of(link.toString()).write(out -> out.write('a'));
        OutputFile.of(dangling.toString()).write(out -> out.write('b'));

        assertThat(List.of(link, dangling)).allMatch(Files::isSymbolicLink);
        assertThat(file).hasContent("a");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rwxr-----");
        assertThat(Files.getPosixFilePermissions(folder.resolve("made")))
                .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("usual"))));
    }

    @Test
    void aDeviceIsWrittenDirectlyAndItsFailureIsNotLost() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("/dev/full"));

        assertThatIOException()
                .isThrownBy(
                        () -> OutputFile.of(link.toString()).write(out -> new PrintStream(out, true, UTF_8).print("x")))
                .withMessageStartingWith(link + ": ");
        assertThat(link).isSymbolicLink();
    }

    @Test
    void whereNoRenameIsPossibleItSaysWhy() {
        assertThatIOException()
                .isThrownBy(() -> OutputFile.of(file.toString()).write(out -> {
                    Files.delete(file);
                    Files.createDirectories(file.resolve("inside"));
                }))
                .withMessageStartingWith(file + ": cannot replace it safely");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"file", "./file", "symbolic", "hard"})
    void anOutputThatIsAnInputReadsAsItWasUntilItIsClosed(String name) throws IOException {
        Files.createSymbolicLink(folder.resolve("symbolic"), file);
        if (name.equals("hard")) {
            Files.createLink(folder.resolve("hard"), file);
        }
        ParsedArguments parsed = (ParsedArguments) COPY.parse(file.toString(), "--out", folder + "/" + name);
        InputFile input = parsed.get("in", InputFile.class);

        try (InputStream early = input.open();
                OutputStream out = parsed.get("out", OutputFile.class).open()) {
            early.transferTo(out);
            out.flush();
            out.write(Files.readAllBytes(input.path()));
        }

        assertThat(input.open()).hasContent("oldold");
        assertThat(folder.resolve("symbolic")).isSymbolicLink();
        assertThat(folder.toFile().list()).noneMatch(entry -> entry.startsWith("."));
    }

    @Test
    void theExampleOfTheDocsCopies() throws IOException {
        Copy.main(new String[] {file.toString(), "-o", folder.resolve("new").toString()});
        Copy.main(new String[] {file.toString(), "-o", file.toString()});

        assertThat(List.of(file, folder.resolve("new")))
                .allSatisfy(each -> assertThat(each).hasContent("old"));
    }

    @Test
    void onlyOneParameterCanReadStandardInput() throws IOException {
        ParsedArguments parsed = (ParsedArguments) COPY.parse("-", "--also=-");
        parsed.get("in", InputFile.class).open().close();
        parsed.get("in", InputFile.class).open().close();

        assertThatIOException()
                .isThrownBy(parsed.get("also", InputFile.class)::open)
                .withMessageStartingWith("cannot read standard input for --also: <in> has already read it");
    }
}
