package dev.cliparser.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.annotation.RecordCommand;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real compiler gets only the file that has changed, as from an IDE. */
class IncrementalTest {
    @TempDir
    Path sources;

    @TempDir
    Path classes;

    @TempDir
    Path generated;

    @BeforeEach
    void compileAll() throws Exception {
        compile(Map.of(
                "App", "@dev.cliparser.annotation.CliCommand record App(Action action) {}",
                "Action", "sealed interface Action permits Zip, Add {}",
                "Zip", "/** Zips. */ record Zip() implements Action {}",
                "Add", "/** Adds. */ record Add() implements Action {}",
                "Net", "/** @param port The port. */ record Net(int port, int spare) {}"));
    }

    @Test
    void helpFollowsARecordThatHasNoAnnotation() throws Exception {
        compile(Map.of("Zip", "/** Packs. */ record Zip() implements Action {}"));
        assertThat(app().commands()).extracting(Command::description).containsExactly("Packs.", "Adds.");

        compile(Map.of("Add", "record Add() implements Action {}"));
        assertThat(app().commands()).extracting(Command::description).containsExactly("Packs.", null);
    }

    @Test
    void theOrderFollowsTheSealedInterface() throws Exception {
        compile(Map.of(
                "Action", "sealed interface Action permits Add, Drop, Zip {}",
                "Drop", "/** Drops. */ record Drop(java.time.Year year) implements Action {}"));

        assertThat(app().commands()).extracting(Command::description).containsExactly("Adds.", "Drops.", "Zips.");
        assertThat(classes.resolve("META-INF/cli-parser/sealed/demo.Action"))
                .hasContent("demo.Add\ndemo.Drop\ndemo.Zip\n");
        assertThat(classes.resolve("META-INF/native-image/cli-parser/demo.App/reflect-config.json"))
                .content()
                .contains("demo.Drop", "java.time.Year");
    }

    @Test
    void aRecordsCommentGetsIntoTheJarOnlyOnceItIsUsed() throws Exception {
        assertThat(classes.resolve("META-INF/cli-parser/javadoc/demo.Net")).doesNotExist();

        compile(Map.of("App", "@dev.cliparser.annotation.CliCommand record App(Net net, Action action) {}"));

        assertThat(app().options().get(0).description()).isEqualTo("The port.");
        assertThat(app().commands()).extracting(Command::description).containsExactly("Zips.", "Adds.");
    }

    private Command app() throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            return RecordCommand.of(loader.loadClass("demo.App")).command();
        }
    }

    private void compile(Map<String, String> files) throws Exception {
        String own = System.getProperty("java.class.path");
        List<String> arguments = new ArrayList<>(List.of("-d", classes.toString(), "-s", generated.toString()));
        arguments.addAll(List.of("-cp", classes + File.pathSeparator + own, "-processorpath", own));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path source = sources.resolve(file.getKey() + ".java");
            arguments.add(Files.writeString(source, "package demo; " + file.getValue())
                    .toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(new String[0])))
                .isZero();
    }
}
