package dev.cliparser.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.annotation.RecordCommand;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real compiler, which finds the processor on the class path. */
class CliProcessorTest {
    @TempDir
    Path folder;

    @Test
    void javadocDescribesWhatTheAnnotationsDoNot() throws Exception {
        assertThat(compile("""
                /**
                 * Copies <b>files</b> to {@code Map<K, {V}>}
                 * &amp; cafés.
                 *
                 * <p>See {@link String#length() the rest} of C:\\dir for <file>.
                 *
                 * @param count how many,
                 *     at most
                 * @param name is not shown
                 * @since 1
                 */
                @CliCommand
                record App(int count, @CliOption(description = "Own.") String name, Action action) {
                    sealed interface Action {}

                    /** Saves. */
                    record Save() implements Action {}

                    record Drop() implements Action {}
                }
                """)).isEmpty();

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            Command app = RecordCommand.of(loader.loadClass("demo.App")).command();
            assertThat(app.description())
                    .isEqualTo("Copies files to Map<K, {V}> & cafés.\n\nSee the rest of C:\\dir for <file>.");
            assertThat(app.options()).extracting(Option::description).containsExactly("how many, at most", "Own.");
            assertThat(app.commands()).extracting(Command::description).containsExactly("Saves.", null);
        }
    }

    @Test
    void writesWhatANativeImageNeeds() throws IOException {
        assertThat(compile("""
                @CliCommand
                record App(@CliOption(converter = Hex.class) int mask, java.util.List<Action> actions) {
                    sealed interface Action permits Zip, Add {}

                    record Add(Level level) implements Action {}

                    record Zip() implements Action {}

                    enum Level { LOW }
                }

                class Hex implements dev.cliparser.Converter<Integer> {
                    public Integer convert(String text) { return 0; }
                }

                record Unrelated() {}
                """)).isEmpty();

        assertThat(folder.resolve("META-INF/cli-parser/sealed/demo.App$Action"))
                .hasContent("demo.App$Zip\ndemo.App$Add\n");
        assertThat(folder.resolve("META-INF/native-image/cli-parser/demo.App/reflect-config.json"))
                .content()
                .contains(
                        "\"demo.App\"", "\"demo.App$Action\"", "\"demo.App$Add\"", "\"demo.App$Level\"", "\"demo.Hex\"")
                .doesNotContain("Unrelated");
    }

    @Test
    void reportsThreeMistakesAtTheirLines() throws IOException {
        assertThat(compile("""
                @CliCommand
                record App(
                        @CliOption(names = {"-d", "--dry-run"}) boolean pretend,
                        boolean dryRun,
                        @CliOption(names = "-d") boolean debug,
                        java.util.Optional<Action> action) {
                    interface Action {}

                    record Save() implements Action {}

                    @dev.cliparser.spring.CliHandler
                    void run() {}
                }
                """))
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).isEqualTo("4: The name '--dry-run' is already used by 'pretend'."),
                        line -> assertThat(line).isEqualTo("5: The name '-d' is already used by 'pretend'."),
                        line -> assertThat(line).startsWith("6: Action is an interface that is not sealed"),
                        line -> assertThat(line).startsWith("12: A record of the command line only holds values"));
    }

    @Test
    void passesWhatOnlyLooksLikeThem() throws IOException {
        assertThat(compile("""
                @CliCommand(subcommands = App.Save.class)
                record App(@CliOption(names = "--file") String input, @CliArgument String file, Action action) {
                    interface Action {}

                    record Save(@CliOption(names = "--file") String output, Shape shape) implements Action {}

                    interface Shape {
                        static Shape parse(String text) { return new Dot(); }
                    }

                    record Dot() implements Shape {}
                }

                record Bean() {
                    @dev.cliparser.spring.CliHandler
                    void run(App app) {}
                }
                """)).isEmpty();
    }

    @Test
    void checksTheAnnotationsOfTheCanonicalConstructor() throws IOException {
        assertThat(compile("""
                @CliCommand
                record App(
                        boolean dry,
                        boolean debug,
                        @CliOption(names = "-q") boolean quiet,
                        String[] files) {
                    App(@CliOption(names = "-q") String dry, boolean debug, boolean quiet, String[] files) {
                        this(true, debug, quiet, files);
                    }

                    App(
                            @CliOption(names = {"-d", "--files"}) boolean dry,
                            @CliOption(names = "-d") boolean debug,
                            @CliOption(names = "-d") boolean quiet,
                            @CliArgument String[] files) {
                        this.dry = dry;
                        this.debug = debug;
                        this.quiet = quiet;
                        this.files = files;
                    }
                }
                """)).containsExactly("4: The name '-d' is already used by 'dry'.");
    }

    @Test
    void registersAConverterThatTheCanonicalConstructorNames() throws IOException {
        assertThat(compile("""
                @CliCommand
                record App(int... masks) {
                    App(@CliOption(converter = Hex.class) int... masks) { this.masks = masks; }
                }

                class Hex implements dev.cliparser.Converter<Integer> {
                    public Integer convert(String text) { return 0; }
                }
                """)).isEmpty();

        assertThat(folder.resolve("META-INF/native-image/cli-parser/demo.App/reflect-config.json"))
                .content()
                .contains("\"demo.Hex\"");
    }

    /** Returns each message after its line. */
    private List<String> compile(String source) throws IOException {
        Path app = Files.writeString(
                folder.resolve("App.java"), "package demo; import dev.cliparser.annotation.*; " + source);
        // The starter is built after this module.
        Path handler = Files.writeString(
                folder.resolve("CliHandler.java"), "package dev.cliparser.spring; public @interface CliHandler {}");
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
        String classPath = System.getProperty("java.class.path");
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            List<String> options = List.of("-d", folder.toString(), "-cp", classPath, "-processorpath", classPath);
            compiler.getTask(null, files, messages, options, null, files.getJavaFileObjects(app, handler))
                    .call();
        }
        return messages.getDiagnostics().stream()
                .map(message -> message.getLineNumber() + ": " + message.getMessage(null))
                .toList();
    }
}
