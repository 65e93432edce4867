package dev.cliparser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.cliparser.yaml.Schemas;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The types {@code input-file}, {@code output-file} and {@code directory}. */
class FileTypesTest {
    private static final Command COMMAND = Schemas.load("""
            options:
              in: {type: input-file, default: ~/file}
              out: {type: output-file, default: "-"}
              dirs: {type: directory, separator: ",", default: "~/a,~/b"}
              path: {type: path, default: ~/file}
            """);

    private final InputStream standardInput = System.in;
    private final PrintStream standardOutput = System.out;

    @TempDir
    Path home;

    @BeforeEach
    void writeAFile() throws IOException {
        Files.writeString(home.resolve("file"), "text");
    }

    @AfterEach
    void restoreTheStreams() {
        System.setIn(standardInput);
        System.setOut(standardOutput);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --in=HOME/none       | no such file
            --in=HOME            | it is a directory, not a file
            --in=~/file          | no such file
            --in=                | a path must not be empty
            --out=HOME/none/file | the directory that would hold it does not exist
            --out=HOME/file/file | the directory that would hold it does not exist
            --out=HOME           | it is a directory, not a file
            --out=HOME/none/     | it is a directory, not a file
            --out=               | a path must not be empty
            --dirs=HOME/file     | it is not a directory
            """)
    void refuses(String argument, String reason) {
        UsageError error = (UsageError) parse(argument.replace("HOME", home.toString()));

        assertThat(error.errors())
                .singleElement()
                .satisfies(only -> assertThat(only.message()).endsWith(reason));
    }

    @Test
    void onlyTheirDefaultsBeginInTheHomeFolder() {
        ParsedArguments parsed = (ParsedArguments) parse();

        assertThat(parsed.get("in", InputFile.class).path()).isEqualTo(home.resolve("file"));
        assertThat(parsed.getList("dirs", Path.class)).containsExactly(home.resolve("a"), home.resolve("b"));
        assertThat(parsed.get("path", Path.class)).isEqualTo(Path.of("~/file"));
        assertThat(Schemas.load("options: {a: {type: directory, default: ~/no-such-name}}")
                        .parse(List.of(), Map.of())
                        .orExit()
                        .get("a", Path.class))
                .isEqualTo(Path.of(System.getProperty("user.home"), "no-such-name"));
    }

    @Test
    void aFileIsEmptiedOnlyWhenItIsOpened() throws IOException {
        ParsedArguments parsed = (ParsedArguments) parse("--out=" + home.resolve("file"));

        try (InputStream in = parsed.get("in", InputFile.class).open()) {
            assertThat(in).hasContent("text");
        }
        try (OutputStream out = parsed.get("out", OutputFile.class).open()) {
            out.write('x');
        }
        assertThat(home.resolve("file")).hasContent("x");
    }

    @Test
    void closingLeavesTheStandardStreamsOpen() throws IOException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setIn(new BufferedInputStream(new ByteArrayInputStream("ab".getBytes(UTF_8))));
        System.setOut(new PrintStream(printed, false, UTF_8));
        ParsedArguments parsed = (ParsedArguments) parse("--in", "-");

        for (int i = 0; i < 2; i++) {
            try (InputStream in = parsed.get("in", InputFile.class).open();
                    OutputStream out = parsed.get("out", OutputFile.class).open()) {
                out.write(in.read());
            }
        }

        assertThat(printed.toString(UTF_8)).isEqualTo("ab");
    }

    @Test
    void aFailedWriteToStandardOutputIsThrown() {
        PrintStream closed = new PrintStream(new ByteArrayOutputStream(), false, UTF_8);
        closed.close();
        System.setOut(closed);

        assertThatIOException().isThrownBy(() -> OutputFile.of("-").open().write(new byte[1]));
    }

    private Outcome parse(String... arguments) {
        return COMMAND.parse(List.of(arguments), Map.of("HOME", home.toString()));
    }

    @Test
    void aTerminalCommandOrOptionNeedsNoDefaultFileAboveIt() {
        Command command = Command.builder("app")
                .option(Option.builder("rules", ValueType.INPUT_FILE)
                        .defaultValue("no-such-rules")
                        .build())
                .option(Option.builder("license", ValueType.BOOLEAN).terminal().build())
                .command(Command.builder("init").terminal())
                .command(Command.builder("check"))
                .build();

        assertThat(((ParsedArguments) command.parse("init")).get("rules", InputFile.class))
                .hasToString("no-such-rules");
        assertThat(command.parse("--license")).isInstanceOf(ParsedArguments.class);
        assertThat(command.parse("check").text()).contains("no such file");
        assertThat(command.parse("--rules=no-such-file", "init").text()).contains("no such file");
    }
}
