package dev.cliparser.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliparser.Analysis;
import dev.cliparser.Argument;
import dev.cliparser.ArgumentSplitter;
import dev.cliparser.Command;
import dev.cliparser.Inputs;
import dev.cliparser.Option;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Problem;
import dev.cliparser.Syntax;
import dev.cliparser.UsageError;
import dev.cliparser.UsageException;
import dev.cliparser.ValueType;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentFilesTest {
    private static final Option<String> OUT = Option.builder("out").build();
    private static final Argument<List<String>> WORDS =
            Argument.builder("words").multiple().required(false).build();
    private static final Command APP = Command.builder("app")
            .syntax(Syntax.DEFAULT.withArgFiles(true))
            .option(OUT)
            .option(Option.builder("from", ValueType.ARG_FILE).build())
            .argument(WORDS)
            .build();

    @TempDir
    Path folder;

    @Test
    void aFileStandsInForItsArguments() throws IOException {
        write("sub/inner", "c");
        String outer = write("sub/outer", "# comment\n--out 'a b' b#1 @inner # more\n@@d");

        ParsedArguments parsed = (ParsedArguments) APP.parse("a", outer, "e");

        assertThat(parsed.get(OUT)).isEqualTo("a b");
        assertThat(parsed.get(WORDS)).containsExactly("a", "b#1", "c", "@d", "e");
        assertThat(parsed.analysis().matches()).map(Analysis.Use::index).containsExactly(0, 1, 1, 1, 1, 2);
    }

    @Test
    void aValueAndWhatFollowsTheDashesAreNotExpanded() {
        ParsedArguments parsed = (ParsedArguments) APP.parse("--out", "@a", "@", "--", "@b", "@@c");

        assertThat(parsed.get(OUT)).isEqualTo("@a");
        assertThat(parsed.get(WORDS)).containsExactly("@", "@b", "@@c");
    }

    @Test
    void anOptionCanNameAFile() throws IOException {
        ParsedArguments parsed =
                (ParsedArguments) APP.parse("--from", write("args", "a --out").substring(1), "x", "b");

        assertThat(parsed.get(OUT)).isEqualTo("x");
        assertThat(parsed.get(WORDS)).containsExactly("a", "b");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, '\r\n'", "UTF-16LE, '\r\n'", "UTF-16BE, '\r'", "UTF-32LE, '\n'"})
    void byteOrderMarksAndLineEndsChangeNothing(String charset, String lineEnd) throws IOException {
        String text = "\ufeff# é\n\n--out\t\"Zoë\nB\"\nnaïve\n".replace("\n", lineEnd);
        Files.write(folder.resolve("args"), text.getBytes(Charset.forName(charset)));

        ParsedArguments parsed = (ParsedArguments) APP.parse("@" + folder.resolve("args"));

        assertThat(parsed.get(OUT)).isEqualTo("Zoë\nB");
        assertThat(parsed.get(WORDS)).containsExactly("naïve");
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, args:2: the bytes here are not valid UTF-8", "UTF-16LE, UTF-16 without a byte-order mark"
    })
    void otherEncodingsAreNamedAsTheCause(String charset, String message) throws IOException {
        Files.write(folder.resolve("args"), "a\r\nZoë".getBytes(Charset.forName(charset)));

        assertThat(onlyError("@" + folder.resolve("args")).message()).contains(message);
    }

    @Test
    void anErrorNamesTheFileAndLine() throws IOException {
        assertThat(onlyError(write("a", "x\r\n\r\n--ot y")).message()).contains("a:3: unknown option '--ot'");
        assertThat(onlyError(write("b", "x\nit's\ny")).message()).contains("b:2: a quote is opened here");
        assertThat(onlyError(write("c", "\n@gone")).message()).contains("c:2: cannot read", "gone': no such file");
        assertThat(onlyError("@" + folder).message()).contains("it is a directory");
    }

    @Test
    void aCycleIsNamedButAFileMayBeReadTwice() throws IOException {
        write("b", "@./a");
        Problem cycle = onlyError(write("a", "@b"));

        assertThat(cycle.kind()).isEqualTo(Problem.Kind.ARG_FILE);
        assertThat(cycle.message()).containsPattern("cycle: \\S+a -> \\S+b -> \\S+a$");
        assertThat(((ParsedArguments) APP.parse(write("c", "x"), write("d", "@c @c"))).get(WORDS))
                .hasSize(3);
    }

    @Test
    void sixteenLevelsAreTheLimit() throws IOException {
        write("17", "x");
        for (int level = 16; level > 0; level--) {
            write("" + level, "@" + (level + 1));
        }

        assertThat(APP.parse("@" + folder.resolve("2"))).isInstanceOf(ParsedArguments.class);
        assertThat(onlyError("@" + folder.resolve("1")).message()).contains("16 levels");
    }

    @Test
    void filesThatMultiplyReachALimit() throws IOException {
        write("10", "");
        for (int level = 9; level > 0; level--) {
            write("" + level, ("@" + (level + 1) + " ").repeat(10));
        }

        assertThat(onlyError("@" + folder.resolve("1")).kind()).isEqualTo(Problem.Kind.LIMIT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a ", "\"€", "\r\n"})
    void aHugeFileIsAnErrorAndNoCrash(String piece) throws IOException {
        byte[] block = piece.repeat(1 << 16).getBytes(UTF_8);
        try (var out = Files.newOutputStream(folder.resolve("huge"))) {
            for (int written = 0; written < (33 << 20); written += block.length) {
                out.write(block);
            }
        }
        String huge = "@" + folder.resolve("huge");

        assertThat(onlyError(huge, huge).kind()).isEqualTo(Problem.Kind.LIMIT);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anEndlessFileReachesTheLimit() {
        assertThat(onlyError("@/dev/zero").message()).contains("64 MiB");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aPipeCanBeRememberedForASecondReading() throws Exception {
        String pipe = folder.resolve("pipe").toString();
        new ProcessBuilder("mkfifo", pipe).start().waitFor();
        new ProcessBuilder("sh", "-c", "echo a b > \"$0\"", pipe).start();
        Inputs inputs = Inputs.system().withPipeMemory();

        APP.analyze(List.of("@" + pipe), inputs);

        assertThat(((ParsedArguments) APP.parse(List.of("@" + pipe), inputs)).get(WORDS))
                .containsExactly("a", "b");
    }

    @Test
    void theSplitterKeepsBackslashesAndEmptyArguments() {
        assertThat(ArgumentSplitter.split("C:\\dir\\ \"a \\\"b\\\" \\n\" 'c\\' '' --x=\"1 2\"3 #d"))
                .containsExactly("C:\\dir\\", "a \"b\" \\n", "c\\", "", "--x=1 23");
        assertThatThrownBy(() -> ArgumentSplitter.split("a\n\"b"))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("line 2");
    }

    private String write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return "@" + Files.writeString(folder.resolve(name), text);
    }

    private static Problem onlyError(String... args) {
        List<Problem> errors = ((UsageError) APP.parse(args)).errors();
        assertThat(errors).hasSize(1);
        return errors.get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a~it's~Bob's | 2 | an apostrophe here opens a quote | 2",
                "it's Bob's | 1 | an apostrophe here opens a quote | 1",
                "a~b \\~c | 2 | a backslash at the end of a line | 4",
                "a\\ ~c | 1 | a backslash at the end of a line | 2",
                "~\u201ca b\u201d | 2 | curly quotes | 2",
                "x=\u2018a b\u2019 | 1 | curly quotes | 2"
            })
    void whatWasProbablyMeantOtherwiseGetsAWarning(String text, int line, String cause, int arguments)
            throws IOException {
        ParsedArguments parsed = (ParsedArguments) APP.parse(write("args", text.replace('~', '\n')));

        assertThat(parsed.get(WORDS)).hasSize(arguments);
        assertThat(parsed.warnings()).singleElement().asString().contains("args:" + line + ": " + cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'a\nb'",
                "x='a\nb'",
                "a'b c'",
                "\"it's\"\n\"Bob's\"",
                "C:\\temp\\\nC:\\\n",
                "'a\\'\n",
                "it\u2019s \"\u201ca\u201d\""
            })
    void whatIsMeantGetsNone(String text) throws IOException {
        assertThat(APP.parse(write("args", text)))
                .isInstanceOfSatisfying(
                        ParsedArguments.class,
                        parsed -> assertThat(parsed.warnings()).isEmpty());
    }
}
