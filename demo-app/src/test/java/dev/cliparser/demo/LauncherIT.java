package dev.cliparser.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.demo.Home.Run;
import dev.cliparser.probe.Probe;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An installed tool is the program that {@code java -jar} runs, or installing says how it differs. */
class LauncherIT {
    private static final String INSTALL = "jar --cli.install >/dev/null\n" + InstallIT.NO_ARCHIVE;

    private Home home;
    private ProbeJar probe;

    @BeforeEach
    void moveIn(@TempDir Path folder) throws Exception {
        home = new Home(folder);
        probe = ProbeJar.in(folder);
    }

    @ParameterizedTest
    @CsvSource({"dash, 25", "bash, 17", "busybox, 25"})
    void itReadsAnyNameInTheCLocaleInEachShell(String shell, int java) throws Exception {
        home.useJava(java);

        assertThat(home.output(INSTALL + home.shell(shell) + """
                        echo x > 'é *'
                        ln -s .local/bin/demo-app link
                        LC_ALL=C $shell ./link count --top 0 'é *'
                        rm 'é *'
                        """)).isEqualTo("       1        1        2 é *\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LC_ALL=C LANG=de_DE.UTF-8 LC_TIME=de_DE.UTF-8 | LANG=C LC_CTYPE=C.UTF-8
            LANG=C LC_MONETARY=C.UTF-8                    | LANG=C LC_CTYPE=C.UTF-8 LC_MONETARY=C.UTF-8
            LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8              | LANG=C LC_CTYPE=C.UTF-8
            """)
    void ofTheLocaleOnlyTheEncodingChanges(String variables, String ofChild) throws Exception {
        home.output(probe.chosen() + INSTALL);
        String plain = home.output(
                probe.chosen() + "env " + variables + " \"$JAVA_HOME/bin/java\" -jar \"$JAR\" --show locale");

        assertThat(home.output(InstallIT.NO_ARCHIVE + "env " + variables + " .local/bin/probe --show locale"))
                .isEqualTo("UTF-8\n" + plain.split("\n", -1)[1] + "\n" + ofChild + "\n");
    }

    @Test
    void aProfileArrivesInTheVariableThatEveryShellPassesOn() throws Exception {
        assertThat(home.output(probe.chosen() + INSTALL + home.shell("dash")
                        + "SPRING_PROFILES_ACTIVE=prod $shell .local/bin/probe --show profile"))
                .isEqualTo("prod\n");
    }

    @ParameterizedTest
    @ValueSource(ints = {17, 25})
    void theJvmWarnsOnStandardErrorAndLogsWhatTheUserAsks(int java) throws Exception {
        home.useJava(java);
        home.output(INSTALL);
        String version = " .local/bin/demo-app --version";

        Run warned = home.run("JAVA_OPTS='-XX:+UseSerialGC -Xmx64m -XX:NewSize=128m'" + version);
        assertThat(warned.err()).contains("[warning][gc");
        assertThat(warned.out()).startsWith("demo-app").hasLineCount(1);

        Run logged = home.run("JAVA_TOOL_OPTIONS='-Xlog:gc -Xlog:gc:file=gc.log -Xlog:gc:stderr'" + version);
        assertThat(logged.out()).contains("[gc] Using");
        assertThat(logged.err()).contains("[gc] Using");
        assertThat(home.path.resolve("gc.log")).content().contains("[gc] Using");
    }

    @Test
    void aJavaThatIsTooOldOrOnlyAStubGetsOneLine() throws Exception {
        home.output(INSTALL + """
                mkdir -p old/bin stub/bin
                printf '#!/bin/sh\\necho openjdk full version \\\\"1.8.0_402-b06\\\\" >&2' > old/bin/java
                printf '#!/bin/sh\\necho Unable to locate a Java Runtime. >&2; exit 1' > stub/bin/java
                chmod +x old/bin/java stub/bin/java
                """);

        assertThat(home.run("JAVA_HOME=~/old .local/bin/demo-app"))
                .isEqualTo(notStarted("demo-app: needs Java 17 or later, but ~/old/bin/java is version 1.8.0_402-b06:"
                        + " install a newer one, or set JAVA_HOME"));
        assertThat(home.run("JAVA_HOME=~/stub .local/bin/demo-app"))
                .isEqualTo(notStarted(
                        "demo-app: cannot find ~/stub/bin/java: install Java 17 or later, or set JAVA_HOME"));
    }

    @Test
    void anApplicationForANewerJavaNamesThatOne() throws Exception {
        home.useJava(25);
        home.output(probe.compiledFor(21).chosen() + INSTALL);
        home.useJava(17);

        Run run = home.run(".local/bin/probe --help");

        assertThat(run.err()).startsWith("probe: needs Java 21 or later, but ").hasLineCount(1);
        assertThat(run.status()).isEqualTo(127);
    }

    @Test
    void installingNamesWhatOnlyBootsLauncherDoes() throws Exception {
        probe.with("Main-Class", "org.springframework.boot.loader.launch.PropertiesLauncher")
                .withLibrary("spring-boot-devtools-4.0.0.jar");

        Run run = home.run(probe.chosen() + INSTALL + "find . -name '*devtools*'");

        assertThat(run.err())
                .contains("probe: warning: the jar is started by PropertiesLauncher", "loader.path")
                .contains("probe: warning: DevTools is left out")
                .hasLineCount(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isZero();
    }

    @Test
    void aMainThatIsNotPublicNeedsJava25() throws Exception {
        home.useJava(25);
        probe.with("Start-Class", Probe.HiddenMain.class.getName());

        assertThat(home.run(probe.chosen() + INSTALL).err()).contains("warning: the main method of", "needs Java 25");
        assertThat(home.run(InstallIT.NO_ARCHIVE + ".local/bin/probe --show failure"))
                .isEqualTo(new Run(7, "", ""));
        for (String line : List.of("--help", "--shwo")) {
            assertThat(home.run(".local/bin/probe " + line)).isEqualTo(home.run(probe.chosen() + "jar " + line));
        }
        home.useJava(17);
        assertThat(home.run(".local/bin/probe").err()).startsWith("probe: needs Java 25 or later");
    }

    private static Run notStarted(String line) {
        return new Run(127, "", line + "\n");
    }
}
