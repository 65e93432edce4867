package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.support.Finished;
import com.example.support.Http;
import com.example.support.Java;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The AOT-processed jar in a shell, with real pipes and signals. */
class ToolIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java") + " -XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    @TempDir
    Path folder;

    @Test
    void itReadsTheUsersSettingsAndNotTheFoldersConfig() throws Exception {
        Files.writeString(folder.resolve("application.properties"), "tool.text=foreign");
        assertThat(shell("LC_ALL=C DEBUG=1 tool say"))
                .isEqualTo(new Finished(0, "é\n", "WARN ToolApp: saying\nclosed\n"));

        Files.writeString(
                Files.createDirectories(folder.resolve(".config/tool")).resolve("config.yml"), "text: mine");
        assertThat(shell("tool say -q")).isEqualTo(new Finished(0, "mine\n", "closed\n"));
    }

    @Test
    void theSettingsMayComeThroughAPipe() throws Exception {
        assertThat(shell("echo 'text: piped' | tool say -q --config /dev/stdin").out())
                .isEqualTo("piped\n");
    }

    @Test
    void aFailureIsOneLine() throws Exception {
        assertThat(shell("tool in.csv"))
                .isEqualTo(new Finished(1, "", "tool: in.csv: No such file or directory\nclosed\n"));
    }

    @Test
    void aClosedPipeEndsItQuietly() throws Exception {
        assertThat(shell("set -o pipefail; tool flood | head -1"))
                .isEqualTo(new Finished(141, "y\n", "finally\nclosed\n"));
    }

    @Test
    void aFullDiskIsAFailure() throws Exception {
        assertThat(shell("LC_ALL=C tool flood > /dev/full"))
                .isEqualTo(new Finished(
                        1, "", "finally\ntool: cannot write to standard output: No space left on device\nclosed\n"));
    }

    @ParameterizedTest
    @CsvSource({"INT, 130", "TERM, 143"})
    void aSignalUnwindsTheHandlerBeforeTheBeansClose(String signal, int status) throws Exception {
        // A background job ignores SIGINT, unless that is undone.
        String script =
                "env --default-signal=INT $TOOL wait > out & until grep -qs waiting out; do sleep 0.1; done; kill -"
                        + signal + " $!; wait $!";

        assertThat(shell(script)).isEqualTo(new Finished(status, "", "finally\nclosed\n"));
    }

    @Test
    void log4jWritesToStandardErrorToo() throws Exception {
        List<String> launch = Java.launchWithout("logback|slf4j", ToolApp.class);

        Finished run = new Java(Map.of("XDG_CONFIG_HOME", folder.toString()), launch, "say", "--text=x", "-v").finish();

        assertThat(run.out()).isEqualTo("x\n");
        assertThat(run.err()).contains("INFO ToolApp: Started", "WARN ToolApp: saying");
        assertThat(new Java(Map.of("XDG_CONFIG_HOME", folder.toString()), launch, "log")
                        .finish()
                        .err())
                .isEqualTo("WARN ToolApp: failed\njava.lang.IllegalStateException: no luck\nclosed\n");
    }

    @Test
    void aServerThatIsAskedForStaysUp() throws Exception {
        int port = Http.freePort();
        Map<String, String> env =
                Map.of("XDG_CONFIG_HOME", folder.toString(), "SERVER_PORT", "" + port, "SERVER_ADDRESS", "127.0.0.1");

        try (Java server = new Java(
                env,
                List.of("-jar", "target/app.jar"),
                "say",
                "--text=up",
                "--spring.main.web-application-type=servlet")) {
            server.await("up");
            assertThat(Http.status(port, "/nothing")).isEqualTo(404);
            assertThat(server.soFar().err()).doesNotContain("closed");
        }
    }

    @Test
    void installedItUsesItsAotClassesAndInstallingMakesNoBean() throws Exception {
        // A bean would say "closed".
        assertThat(shell("tool --cli.install > /dev/null")).isEqualTo(new Finished(0, "", ""));

        String launcher = "JAVA_OPTS=-Xshare:auto JAVA_HOME=" + System.getProperty("java.home") + " .local/bin/tool";
        assertThat(shell(launcher + " mode").out()).startsWith("true ").contains("-XX:TieredStopAtLevel=1");
        assertThat(shell("set -o pipefail; " + launcher + " flood | head -1"))
                .isEqualTo(new Finished(141, "y\n", "finally\nclosed\n"));
    }

    private Finished shell(String script) throws Exception {
        ProcessBuilder builder = new ProcessBuilder("bash", "-c", "tool() { $TOOL \"$@\"; }; " + script)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("stdout").toFile())
                .redirectError(folder.resolve("stderr").toFile());
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment().put("HOME", folder.toString());
        builder.environment()
                .put(
                        "TOOL",
                        JAVA + " -Dspring.aot.enabled=true -jar "
                                + Path.of("target/app.jar").toAbsolutePath());
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("ended").isTrue();
            return new Finished(
                    process.exitValue(),
                    Files.readString(folder.resolve("stdout")),
                    Files.readString(folder.resolve("stderr")));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }
}
