package dev.cliparser.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.demo.Home.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Installs the fat jar into an empty home folder. {@link ArchiveIT} has the class-data archive. */
class InstallIT {
    /** With the user's own option for archives, the launcher starts no work that would outlive the test. */
    static final String NO_ARCHIVE = "export JAVA_OPTS='-Xshare:auto -XX:TieredStopAtLevel=1'\n";

    private Home home;

    @BeforeEach
    void moveIn(@TempDir Path folder) throws Exception {
        home = new Home(folder);
    }

    @Test
    void installsUpgradesAndLeavesNothingBehind() throws Exception {
        assertThat(home.output("jar --cli.install"))
                .startsWith("Installed demo-app as ~/.local/bin/demo-app\n")
                .contains("export PATH=~/.local/bin:\"$PATH\"");
        assertThat(home.output("find . -type f -not -path '*/1/lib/*' | LC_ALL=C sort"))
                .isEqualTo("""
                        ./.local/bin/demo-app
                        ./.local/lib/demo-app/1/demo-app.jar
                        ./.local/lib/demo-app/lock
                        ./.local/lib/demo-app/receipt
                        ./.local/share/bash-completion/completions/demo-app
                        ./.local/share/fish/vendor_completions.d/demo-app.fish
                        ./.local/share/man/man1/demo-app-count.1
                        ./.local/share/man/man1/demo-app-find.1
                        ./.local/share/man/man1/demo-app-types.1
                        ./.local/share/man/man1/demo-app.1
                        ./.local/share/zsh/site-functions/_demo-app
                        """);

        assertThat(home.output("PATH=~/.local/bin:$PATH XDG_DATA_HOME=~/data jar --cli.install"))
                .contains("XDG_DATA_HOME is set")
                .doesNotContain("PATH=");
        assertThat(home.output("ls .local/lib/demo-app")).isEqualTo("2\nlock\nreceipt\n");
        assertThat(home.output(NO_ARCHIVE + ".local/bin/demo-app count --top 0 $TEXT"))
                .isEqualTo(Home.COUNTED);

        assertThat(home.output(".local/bin/demo-app --cli.uninstall")).isEqualTo("Removed demo-app from ~/.local\n");
        assertThat(home.path).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({"bash, .bashrc", "zsh, dot/.zshrc", "fish, config/fish/config.fish"})
    void theAdviceMakesTabWork(String shell, String startUpFile) throws Exception {
        home.require("tmux");
        home.require(shell);
        String variables = "export XDG_DATA_HOME=~/data XDG_CONFIG_HOME=~/config ZDOTDIR=~/dot\n";
        String advice = home.output(variables + "jar \"--cli.install=~/it's mine\"");
        String lines =
                advice.split("(?m)^" + shell + ", .* ~/" + startUpFile + ":\n", -1)[1].split("\n\n", -1)[0].replace(
                        "~", home.path.toString());
        Path file = home.path.resolve(startUpFile);
        Files.createDirectories(file.getParent());
        Files.writeString(file, lines + "\necho ready\n");
        // With this folder, fish starts no indexing of man pages in the background.
        Files.createDirectories(home.path.resolve("data/fish/generated_completions"));

        assertThat(home.output(NO_ARCHIVE + variables + "shell=" + shell + "\n" + """
                        tmux() { command tmux -u -f /dev/null -S ../socket "$@"; }
                        tmux new-session -d -x 150 -y 30 "exec $shell -i"
                        # A shell writes its history as it ends, which must be before the folder is deleted.
                        hang_up() { kill -HUP "$(tmux display -p '#{pane_pid}')"; await '! tmux has-session 2>/dev/null'; }
                        trap 'tmux capture-pane -p; hang_up' EXIT
                        await '[[ $(tmux capture-pane -p) = *ready* ]]'
                        tmux send-keys 'demo-app cou' Tab '--to' Tab "0 $TEXT" Enter
                        await '[[ $(tmux capture-pane -p) = *" 8 "* ]]'
                        """))
                .contains("demo-app count --top 0 ../text", Home.COUNTED);
    }

    @Test
    void manFindsThePageBesideThePath() throws Exception {
        home.require("man");

        assertThat(home.output("jar --cli.install >/dev/null; PATH=~/.local/bin:$PATH man demo-app"))
                .contains("Counts words and finds files.", "--cli.install", "--cli.completion");
        assertThat(home.output("PATH=~/.local/bin:$PATH man demo-app-count")).contains("--top");
    }

    @Test
    void theManPageHasAllStatusesAndTheSettingsFile() throws Exception {
        home.output("jar --cli.install; jar --cli.docs=man > whole.1; jar --cli.docs=man:pages");

        for (String page : List.of(".local/share/man/man1/demo-app.1", "whole.1", "pages/demo-app-count.1")) {
            assertThat(home.path.resolve(page))
                    .content()
                    .containsSubsequence("FILES", "/config.yml", "EXIT STATUS")
                    .containsSubsequence("B0\\", "B1\\", "B2\\", "B127\\", "B130\\", "B141\\", "B143\\");
        }
    }

    @Test
    void aFileThatAUserAddedToAReleaseIsKeptAndNamed() throws Exception {
        String kept = "Kept ~/.local/lib/demo-app/%s, which was changed or added after installing.\n";
        home.output("jar --cli.install; echo mine > .local/lib/demo-app/1/lib/driver.jar");

        assertThat(home.output("jar --cli.install")).startsWith(kept.formatted("1/lib/driver.jar"));
        assertThat(home.output("echo mine > .local/lib/demo-app/2/notes; .local/bin/demo-app --cli.uninstall"))
                .endsWith(kept.formatted("1/lib/driver.jar") + kept.formatted("2/notes"));
        assertThat(home.output("find . -type f | sort | xargs cat")).isEqualTo("mine\nmine\n");
        assertThat(home.output("jar --cli.install >/dev/null; ls .local/lib/demo-app"))
                .startsWith("1\n2\n3\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rm", "truncate -s 200"})
    void aReleaseWithoutAWholeJarLosesNoFileOfTheUsers(String damage) throws Exception {
        assertThat(home.output("""
                        jar --cli.install >/dev/null; release=.local/lib/demo-app/1
                        mkdir -m 700 $release/own; echo mine | tee $release/{own/key,lib/driver.jar} > $release/classes-2024-notes.log
                        %s $release/demo-app.jar
                        jar --cli.install | grep -c 'own/key\\|driver.jar\\|notes.log'
                        stat -c %%a $release/own; cat $release/{own/key,lib/driver.jar,*.log}
                        """.formatted(damage))).isEqualTo("3\n700\nmine\nmine\nmine\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lib", "lib/demo-app"})
    void uninstallingRemovesTheCopyThatWasStarted(String link) throws Exception {
        home.output("link=" + link + "\n" + """
                jar --cli.install
                jar --cli.install=tools
                mkdir -p disk/$link; rmdir disk/$link
                mv tools/$link disk/$link
                ln -s ~/disk/$link tools/$link
                """);

        Run lost = home.run("JAR=disk/lib/demo-app/1/demo-app.jar; jar --cli.uninstall");
        assertThat(lost.err()).startsWith("demo-app: cannot uninstall: cannot tell which prefix");
        assertThat(lost.status()).isEqualTo(1);

        assertThat(home.output("tools/bin/demo-app --cli.uninstall; find tools disk -type f; ls .local/bin"))
                .isEqualTo("Removed demo-app from ~/tools\ndemo-app\n");
    }

    @Test
    void thePrefixCanBePackedMovedAndLinkedTo() throws Exception {
        assertThat(home.output(NO_ARCHIVE + """
                        jar --cli.install=first >/dev/null
                        mkdir 'other place' links
                        tar -C first -c . | tar -C 'other place' -x
                        rm -r first
                        ln -s '../other place/bin/demo-app' links/wc
                        links/wc count --top 0 $TEXT
                        links/wc --cli.uninstall
                        ls -A
                        """))
                .isEqualTo(Home.COUNTED + "Removed demo-app from ~/other place\nlinks\n");
    }

    @Test
    void anInstalledToolInstallsItselfElsewhere() throws Exception {
        assertThat(home.output(NO_ARCHIVE + """
                        jar --cli.install=first >/dev/null
                        first/bin/demo-app --cli.install=second >/dev/null
                        rm -r first
                        second/bin/demo-app count --top 0 $TEXT
                        """)).isEqualTo(Home.COUNTED);
    }

    @Test
    void aFailureHalfWayLeavesTheOldVersionWorking() throws Exception {
        String files = "find . -type f -not -name receipt | sort | xargs cksum";
        String before = home.output("jar --cli.install >/dev/null; " + files);

        // No file may grow past 200 KB, which the larger libraries do.
        Run full = home.run("ulimit -f 200; jar --cli.install");

        assertThat(full).isEqualTo(new Run(1, "", "demo-app: cannot install: File too large\n"));
        assertThat(home.output(files)).isEqualTo(before);
        assertThat(home.output("jar --cli.uninstall >/dev/null; ls -A")).isEmpty();
    }

    @Test
    void aFileOfSomeoneElseIsNeverReplaced() throws Exception {
        Run run = home.run("mkdir -p .local/bin; echo mine > .local/bin/demo-app; jar --cli.install");

        assertThat(run.err()).startsWith("demo-app: cannot install: ~/.local/bin/demo-app is in the way");
        assertThat(run.status()).isEqualTo(1);
        assertThat(home.output("find . -mindepth 1; cat .local/bin/demo-app"))
                .isEqualTo("./.local\n./.local/bin\n./.local/bin/demo-app\nmine\n");
    }

    @Test
    void theLauncherSaysWhatIsMissing() throws Exception {
        home.output("jar --cli.install");

        assertThat(home.run("JAVA_HOME=/nowhere .local/bin/demo-app"))
                .isEqualTo(new Run(
                        127,
                        "",
                        "demo-app: cannot find /nowhere/bin/java: install Java 17 or later, or set JAVA_HOME\n"));
        Run run = home.run("rm -r .local/lib; .local/bin/demo-app");
        assertThat(run.err()).startsWith("demo-app: cannot find lib/demo-app/1/demo-app.jar");
        assertThat(run.status()).isEqualTo(127);
    }

    /** The files are those that the release wrote, but for its jars and archives, which only have its names. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anInstallationOfAReleaseUpgradesAndUninstalls(boolean upgrades) throws Exception {
        Path released = Path.of("src/test/resources/installed-by-d0c16e1").toAbsolutePath();
        home.output("cp -r '" + released + "' .local\n" + """
                mkdir -p .local/lib/demo-app/1/lib; cd .local/lib/demo-app/1
                echo 'Class-Path: lib/a%20b.jar lib/c.jar' | "$JAVA_HOME/bin/jar" -c -f demo-app.jar -m /dev/stdin
                touch 'lib/a b.jar' lib/c.jar classes-12.{jsa,size} classes-34.list classes-34.567.{list,part,log,size}
                """);

        if (upgrades) {
            assertThat(home.output(NO_ARCHIVE + """
                            jar --cli.install >/dev/null
                            ls .local/lib/demo-app
                            .local/bin/demo-app count --top 0 $TEXT
                            """)).isEqualTo("2\nlock\nreceipt\n" + Home.COUNTED);
        }

        assertThat(home.output("jar --cli.uninstall")).isEqualTo("Removed demo-app from ~/.local\n");
        assertThat(home.path).isEmptyDirectory();
    }
}
