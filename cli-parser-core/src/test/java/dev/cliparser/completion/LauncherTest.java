package dev.cliparser.completion;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    private Path app;
    private Path launcher;

    @BeforeEach
    void install() throws Exception {
        launcher = Files.copy(Path.of("../bin/launcher"), folder.resolve("launcher"));
        app = Files.createDirectory(folder.resolve("my app"));
        Files.createFile(app.resolve("tool.jar"));
        Path java = Files.createDirectories(folder.resolve("my jdk/bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\nprintf '%s|' \"$@\"\nexit 7\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
    }

    @Test
    void aLinkBesideTheJarRunsItWithUntouchedArguments() throws Exception {
        Path tool = Files.createSymbolicLink(app.resolve("tool"), launcher);
        assertThat(run(tool, "my jdk")).isEqualTo("-Xmx1g|*|-jar|" + tool + ".jar|a  b||*|$HOME|7");
    }

    @Test
    void aCopyIsFoundThroughLinksOfOtherNames() throws Exception {
        Files.copy(launcher, app.resolve("tool"));
        Path first = Files.createSymbolicLink(folder.resolve("first"), Path.of("my app/tool"));
        assertThat(run(Files.createSymbolicLink(folder.resolve("second"), first), "my jdk"))
                .contains("|-jar|" + app.resolve("tool.jar") + "|");
    }

    @Test
    void namesWhatIsMissing() throws Exception {
        assertThat(run(Files.createSymbolicLink(app.resolve("other"), launcher), "my jdk"))
                .isEqualTo("other: cannot find " + app.resolve("other.jar") + "\n127");
        assertThat(run(Files.createSymbolicLink(app.resolve("tool"), launcher), "none"))
                .contains("none/bin/java", "JAVA_HOME")
                .endsWith("127");
    }

    /** The output, and then the exit status. */
    private String run(Path program, String javaHome) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(program.toString(), "a  b", "", "*", "$HOME");
        builder.environment().put("JAVA_HOME", folder.resolve(javaHome).toString());
        builder.environment().put("JAVA_OPTS", "-Xmx1g *");
        Process process = builder.redirectErrorStream(true).start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8) + process.waitFor();
    }
}
