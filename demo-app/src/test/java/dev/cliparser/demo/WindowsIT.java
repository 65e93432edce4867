package dev.cliparser.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.demo.Home.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The demo on a Windows JDK under Wine, in the code page 1252. */
class WindowsIT {
    private static Wine wine;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        wine = new Wine(folder);
        wine.run("echo one two > ab.txt; echo 語 > 日本.txt; echo x > 'a&b c.log'");
    }

    @AfterAll
    static void stop() throws Exception {
        if (wine != null) {
            wine.stop();
        }
    }

    @Test
    void fromTheJarALostLetterIsAUsageErrorAndNeverAnotherFile() throws Exception {
        Run run = wine.run("""
                jar count ab.txt -o 日本.txt; echo $?
                jar count 日本.txt; echo $?
                jar count ab.txt -o 語語語.out; echo $?
                jar count ab.txt --a.b=日本; echo $?
                jar count 'a&b c.log' -o '[a]語.txt'; echo $?
                jar count 'a&b c.log' -o 'a語.txt\\'; echo $?
                cat ab.txt 日本.txt
                """);

        assertThat(run.out()).isEqualTo("2\n2\n2\n2\n2\n2\none two\n語\n");
        assertThat(run.err()).contains("'??.txt' has a '?'", "'???.out' has a '?'", "code page Cp1252");
    }

    @Test
    void fromTheJarAPatternIsExpandedAndAnErrorSaysToQuoteIt() throws Exception {
        assertThat(wine.run("jar count -t 0 '*.txt' | wc -l").out()).isEqualTo("3\n");
        assertThat(wine.run("jar count ab.txt -e '*.txt'").err())
                .contains("Java has replaced '*.txt'", "double quotes");
    }

    @Test
    void fromTheJarOutputThatLosesALetterGetsOneWarning() throws Exception {
        Run run = wine.run("cat 日本.txt 日本.txt > twice.in; jar count twice.in");

        assertThat(run.status()).isZero();
        assertThat(run.out()).endsWith("2 ?\n");
        assertThat(run.err()).contains("-Dstdout.encoding=UTF-8").hasLineCount(1);
    }

    @Test
    void aClosedPipeEndsItQuietly() throws Exception {
        assertThat(
                        wine.run(
                                "seq 99999 | sed s/^/w/ > many.in; jar count -t 99999 many.in | head -0; echo ${PIPESTATUS[0]}"))
                .isEqualTo(new Run(0, "141\n", ""));
    }

    @Test
    void itInstallsRunsUpgradesAndUninstalls() throws Exception {
        assertThat(wine.run("jar --cli.install").out())
                .contains(
                        "\\AppData\\Local\\Programs\\demo-app\\bin\\demo-app.cmd",
                        "$env:PATH = ",
                        "powershell\\demo-app.ps1");

        Run run = wine.run("""
                tool count 日本.txt | cat
                tool count -t 0 '*.txt' 'a&b c.log' -o 結果.out; awk '{ print $4 }' 結果.out
                tool count ab.txt -e '*.txt' 2>&1 | head -1; echo ${PIPESTATUS[0]}
                await '[ -f $programs/demo-app/lib/demo-app/1/classes-0.stamp ]'
                JAVA_OPTS=-Xlog:class+load:file=loaded tool count ab.txt >/dev/null
                grep -c 'SpringApplication source: shared objects file' loaded
                """);
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .contains(
                        " 日本.txt\n", "1 語\n", "ab.txt\n日本.txt\na&b\ntotal\n", "invalid value '*.txt' for '--encoding'")
                .endsWith("\n2\n1\n");

        Run whileRunning = wine.run("""
                mkfifo ../input
                tool count -v - < ../input > running 2>&1 &
                exec 7> ../input
                await 'grep -q Started running'
                jar --cli.install >/dev/null 7>&-; echo $? $(ls $programs/demo-app/lib/demo-app)
                tool --cli.uninstall 7>&-; echo $?
                exec 7>&-; wait $!; echo $?
                """);
        assertThat(whileRunning.out()).isEqualTo("0 1 2 lock receipt\n1\n0\n");
        assertThat(whileRunning.err()).contains("The last version is still running", "demo-app is still running");

        Run rest = wine.run("""
                tool --cli.install >/dev/null; echo $? $(ls $programs/demo-app/lib/demo-app)
                tool --help | grep Usage:
                tool --cli.uninstall; echo $? $(ls -A $programs)
                """);
        assertThat(rest.err()).isEmpty();
        assertThat(rest.out())
                .startsWith("0 3 lock receipt\n")
                .contains("Usage: demo-app", "Removed demo-app from")
                .endsWith("\n0\n");
    }
}
