package dev.cliparser.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.annotation.RecordCommand;
import dev.cliparser.help.HelpFormatter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Doc comments of each kind, through a real {@code javac}. */
class JavadocTest {
    private static final Path JDK = Path.of(System.getProperty("java.home"));

    @TempDir
    Path folder;

    @Test
    void preformattedLinesAreKept() throws Exception {
        Command app = compile(JDK, """
                /**
                 * Copies {@code a  <b>
                 * c}, as in:
                 *
                 * <pre>
                 * copy   a &lt; b
                 *   --to c
                 * </pre>
                 *
                 * <pre>{@code
                 * copy <file> &amp; {x {y}}
                 * @args
                 * }</pre>
                 *
                 * Or {@snippet lang="shell" :
                 *   copy -r a // @highlight substring="a"
                 *       b
                 * }
                 *
                 * @param count how many
                 */
                """);

        assertThat(app.description()).isEqualTo("""
                Copies a  <b> c, as in:

                  copy   a < b
                    --to c

                  copy <file> &amp; {x {y}}
                  @args

                Or

                  copy -r a
                      b""");
        assertThat(app.options().get(0).description()).isEqualTo("how many");
        assertThat(HelpFormatter.standard().help(app)).contains("\n  copy   a < b\n    --to c\n");
    }

    @Test
    void constantsAndEntitiesAreWrittenOut() throws Exception {
        Command app = compile(JDK, """
                /**
                 * At most {@value #MOST} in {@value Names#HOME}, not {@value Byte#MAX_VALUE} or {@value Gone#X}.
                 * A &mdash; &eacute;&hellip; &euro; &#x41;&#66; &apos;&amp;lt;&nope; <!-- no -->{@link Names the {@code <b>}}
                 */
                """);

        assertThat(app.description())
                .isEqualTo("At most 10 in ~/a, not 127 or Gone.X. A — é… € AB '&lt;&nope; the <b>");
    }

    @Test
    void otherHtmlIsTakenOutButAPlaceholderStays() throws Exception {
        Command app = compile(JDK, """
                /**
                 * Drops <table> of <var>db</var>: <ol><li>one<li><p>two</ol> {@snippet : drop a }
                 */
                """);

        assertThat(app.description()).isEqualTo("Drops <table> of db:\n1. one\n2. two\n\n  drop a");
    }

    @Test
    void markdownBecomesText() throws Exception {
        Optional<Path> jdk25 = Optional.ofNullable(System.getenv("JDK25_HOME")).map(Path::of);
        try (Stream<Path> beside = Files.list(JDK.resolve(".."))) {
            Optional<Path> found = beside.filter(
                            jdk -> jdk.getFileName().toString().matches(".*\\b25\\b.*"))
                    .findFirst();
            jdk25 = jdk25.or(() -> found);
        }
        Assumptions.assumeTrue(jdk25.isPresent() || Boolean.getBoolean("require.tools"));

        Command app = compile(jdk25.orElseThrow(), """
                /// Copies **all** _files_ that match `*.txt` or a_b_c,
                /// 2 * 3 \\*times\\*, to [FILE]. See [Names], [the docs](https://example.com) and {@value #MOST}.
                ///
                /// Not *.tmp or a[0][1], with [-v][-q], but *this*.
                ///
                /// # Ways
                /// - one,
                ///   and more
                /// * two
                ///
                /// ```shell
                /// copy  <a> *b*
                /// @args
                /// ```
                ///
                /// Or:
                ///
                ///     copy a
                ///       b
                ///
                /// @param count how `many`
                """);

        assertThat(app.description()).isEqualTo("""
                Copies all files that match *.txt or a_b_c, 2 * 3 *times*, to [FILE]. See Names, the docs (https://example.com) and 10.

                Not *.tmp or a[0][1], with [-v][-q], but this.

                Ways

                - one, and more
                - two

                  copy  <a> *b*
                  @args

                Or:

                  copy a
                    b""");
        assertThat(app.options().get(0).description()).isEqualTo("how many");
    }

    private Command compile(Path jdk, String comment) throws Exception {
        Path source = Files.writeString(folder.resolve("App.java"), "package demo;\n" + comment + """
                @dev.cliparser.annotation.CliCommand
                record App(int count) { static final int MOST = 10; }
                interface Names { String HOME = "~/a"; }
                """);
        String path = System.getProperty("java.class.path");
        Process javac = new ProcessBuilder(
                        jdk.resolve("bin/javac").toString(),
                        "--release",
                        "17",
                        "-d",
                        folder.toString(),
                        "-cp",
                        path,
                        "-processorpath",
                        path,
                        source.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(javac.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEmpty();
        assertThat(javac.waitFor()).isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            return RecordCommand.of(loader.loadClass("demo.App")).command();
        }
    }
}
