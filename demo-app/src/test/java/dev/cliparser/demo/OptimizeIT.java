package dev.cliparser.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.demo.Home.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --cli.optimize}, which makes the class-data archive before it returns. */
class OptimizeIT {
    private Home home;

    @BeforeEach
    void moveIn(@TempDir Path folder) throws Exception {
        home = new Home(folder);
    }

    /** The image's root is the home folder here. */
    @ParameterizedTest
    @ValueSource(ints = {17, 25})
    void theDockerfileOfTheDocsMakesAnArchive(int java) throws Exception {
        home.useJava(java);
        String page = Files.readString(Path.of("../docs/guide/installing.md"));
        String steps = page.split("```dockerfile\n", -1)[1]
                .split("```", -1)[0]
                .lines()
                .filter(line -> line.startsWith("RUN ") || line.startsWith("COPY "))
                .map(line -> line.replaceAll("(?<=[ =])/", "\\$HOME/"))
                .map(line -> line.replaceFirst("^COPY ", "cp ").replaceFirst("^RUN (.*)", "sh -c '$1'"))
                .collect(Collectors.joining("\n", "", "\n"));
        home.output("""
                mkdir tmp target; cp "$JAR" target; cp $TEXT README.md
                PATH=~/usr/local/bin:$JAVA_HOME/bin:$PATH
                """ + steps);

        assertThat(home.output(ArchiveIT.FUNCTIONS + "prefix=~/usr/local; archives .list; source_of_spring"))
                .isEqualTo("0\n" + ArchiveIT.FROM_ARCHIVE);
    }

    @Test
    void theJvmsVariablesReachOnlyTheCommand() throws Exception {
        Run run = home.run("""
                jar --cli.install >/dev/null; name=$(printf '\\303\\251.txt'); echo word > $name
                JAVA_TOOL_OPTIONS=-Dfile.encoding=ISO-8859-1 .local/bin/demo-app --cli.optimize count $name >/dev/null
                """);

        assertThat(run).isEqualTo(new Run(0, "", "Picked up JAVA_TOOL_OPTIONS: -Dfile.encoding=ISO-8859-1\n"));
    }

    @Test
    void itRunsTheCommandOnceAndFailsIfThereIsNoArchive(@TempDir Path folder) throws Exception {
        home.output(ProbeJar.in(folder).chosen() + "jar --cli.install");
        String optimize = ".local/bin/probe --cli.optimize ";

        assertThat(home.run(optimize + "--show failure"))
                .isEqualTo(new Run(7, "", "probe: cannot optimize: the command ended with status 7\n"));
        Run help = home.run(optimize + "--help");
        assertThat(help.err()).startsWith("probe: cannot optimize: the command did not start the application");
        assertThat(help.status()).isEqualTo(1);
        // The class list fits into 4 MB, and the archive does not.
        Run full = home.run("ulimit -f 4000; " + optimize + "--show profile");
        assertThat(full.err()).startsWith("probe: cannot optimize: Java could not write the archive");
        assertThat(full.status()).isEqualTo(1);
        assertThat(home.output(ArchiveIT.FUNCTIONS + "archives ''")).isEqualTo("0\n");

        assertThat(home.output(ArchiveIT.FUNCTIONS + "echo once | " + optimize + "--show input; archives .jsa"))
                .isEqualTo("once\n1\n");
    }
}
