package dev.cliparser.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.cliparser.demo.Home.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A Windows of its own, with the JDK of {@code WINDOWS_JAVA_HOME} in {@code C:\jdk}. */
final class Wine {
    /** Bash gives Wine the arguments in UTF-8, whatever the locale of this JVM. */
    private static final String FUNCTIONS = """
            export WINEPREFIX=$PWD/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml=' LC_ALL=C.UTF-8 JAVA_HOME='C:\\jdk'
            programs=$WINEPREFIX/drive_c/users/$(id -un)/AppData/Local/Programs
            [ ! -d wine/drive_c/work ] || cd wine/drive_c/work
            jar() { wine 'C:\\jdk\\bin\\java.exe' -XX:TieredStopAtLevel=1 -jar demo-app.jar "$@"; }
            tool() { wine cmd /c "C:\\\\users\\\\$(id -un)\\\\AppData\\\\Local\\\\Programs\\\\demo-app\\\\bin\\\\demo-app.cmd" "$@"; }
            await() { for _ in $(seq 3000); do eval "$1" && return; sleep 0.1; done; echo "gave up on: $1" >&2; }
            """;

    private final Path folder;

    Wine(Path folder) throws Exception {
        assumeTrue(System.getenv("WINDOWS_JAVA_HOME") != null || Boolean.getBoolean("require.tools"));
        this.folder = folder;
        // Wine's services would keep a pipe open.
        Run started = run("""
                set -e
                mkdir wine
                { wineserver -p; wineboot; } >/dev/null 2>&1
                ln -s "${WINDOWS_JAVA_HOME:?}" wine/drive_c/jdk
                mkdir wine/drive_c/work
                cp '%s' wine/drive_c/work
                """.formatted(Path.of("target/demo-app.jar").toAbsolutePath()));
        assertThat(started.status()).as(started.err()).isZero();
    }

    /** Runs a bash script in {@code C:\work}. */
    Run run(String script) throws Exception {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        Process bash = new ProcessBuilder(
                        "bash",
                        Files.writeString(folder.resolve("script"), FUNCTIONS + script)
                                .toString())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        bash.getOutputStream().close();
        assertThat(bash.waitFor(8, TimeUnit.MINUTES)).as(script).isTrue();
        return new Run(
                bash.exitValue(),
                Files.readString(out).replace("\r", ""),
                Files.readString(err).replace("\r", ""));
    }

    void stop() throws Exception {
        run("wineserver -k; wineserver -w; rm -rf \"$WINEPREFIX\"");
    }
}
