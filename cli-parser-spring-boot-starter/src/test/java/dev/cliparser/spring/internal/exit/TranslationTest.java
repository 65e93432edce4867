package dev.cliparser.spring.internal.exit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.annotation.CliCommand;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** All that a user sees can be translated, from a file that was saved in any way. */
class TranslationTest {
    private static final String GERMAN = """
            settings.unknown-key=Schlüssel „{0}“?
            yaml.tab=kein Tab
            failure.file.NoSuchFileException={0} fehlt
            failure.bug=Fehler im Programm
            install.failed=geht nicht: {0}
            install.no-jar=kein Jar
            footer=Gruß.
            """;

    @TempDir
    Path folder;

    @CliCommand(name = "acme", footer = "Regards.")
    record Acme(boolean bug) {}

    @EnableCli(Acme.class)
    @CliTool
    static class App {
        @CliHandler
        void work(Acme acme) throws IOException {
            if (acme.bug()) {
                throw new ArithmeticException();
            }
            throw new NoSuchFileException("in.csv");
        }
    }

    private CliTestResult run(String encoding, String settings, String... args) throws IOException {
        Files.write(folder.resolve("cli-messages.properties"), ("\ufeff" + GERMAN).getBytes(encoding));
        Files.writeString(Files.createDirectories(folder.resolve("acme")).resolve("config.yml"), settings);
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
            Thread.currentThread().setContextClassLoader(loader);
            return CliTester.of(App.class)
                    .env("XDG_CONFIG_HOME", folder.toString())
                    .run(args);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void theFirstKeyAfterAByteOrderMarkCounts(String encoding) throws IOException {
        assertThat(run(encoding, "other: 1").err()).contains("config.yml:1: Schlüssel „other“?", "acme: in.csv fehlt");
    }

    @Test
    void failuresTheSettingsFileAndTheInstallerAreTranslated() throws IOException {
        assertThat(run("UTF-8", "a:\n\tb: 1").err()).contains("kein Tab");
        assertThat(run("UTF-8", "", "--bug").err()).startsWith("acme: Fehler im Programm");
        assertThat(run("UTF-8", "", "--cli.install").err()).isEqualTo("acme: geht nicht: kein Jar\n");
        assertThat(run("UTF-8", "", "--help").out()).contains("Gruß.\n\nSetup: ");
    }
}
