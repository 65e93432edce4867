package dev.cliparser.completion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.fixtures.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Presses Tab in the real shells, then types {@code Z} and Enter, and looks at the arguments that arrive. */
class TabTest {
    /** What is typed before Tab, and the last arguments that arrive. */
    private static final String WITHOUT_JAVA = """
            --verb                     => --verbose|Z
            --no-v                     => --no-verbose|Z
            rem                        => remote|Z
            ups                        => upstream|Z
            upstream ad                => add|Z
            remote add --verb          => --verbose|Z
            remote add --mod           => --modZ
            remote --sor               => --sort|Z
            remote --sort a            => age|Z
            remote mi                  => mine|Z
            rem ad g                   => git|Z
            hel                        => help|Z
            help remote li             => list|Z
            --region remote ru         => run|Z
            --pair left r              => right|Z
            --pair left right ru       => run|Z
            --color ru                 => run|Z
            --color=n                  => --color=never|Z
            --mod s                    => slow|Z
            -vm f                      => fast|Z
            -vms                       => -vmslow|Z
            --tags red,g               => red,green|Z
            --lines o                  => only|Z
            --vault hu                 => huZ
            --xyz                      => --xyzZ
            plu                        => pluZ
            --xyzzy value ru           => run|Z
            run clean build jar cl     => clean|Z
            ship argo m                => move|Z
            ship argo move n           => north|Z
            exec sh --verb             => --verbZ
            remote add -- g            => git|Z
            remote add -- git --verb   => --verbZ
            remote add git a no        => notes $(touch ran).txt|Z
            --out=no                   => --out=notes $(touch ran).txt|Z
            --out "no                  => notes $(touch ran).txt|Z
            --out sub\\ dir/i          => sub dir/inner|Z
            --out ~/.inp               => /.inputrc|Z
            --dir su                   => sub dir/Z
            --dir=su                   => --dir=sub dir/Z
            --folder su                => sub dir/Z
            --folder no                => noZ
            --input no                 => notes $(touch ran).txt|Z
            --region no                => noZ
            --odd=a                    => --odd=a two words|Z
            --odd a\\ t                => a two words|Z
            --odd "a t                 => a two words|Z
            --odd="a t                 => --odd=a two words|Z
            --odd 'b                   => b it's|Z
            --odd "c                   => c "quoted"|Z
            --odd "d                   => d$(touch ran)|Z
            --odd "g                   => g!!|Z
            --odd h:                   => h:x[1]|Z
            """;

    private static final String WITH_JAVA = """
            --region 'u s' --zone u    => u s-1|Z
            --zone=l                   => --zone=local|Z
            --live d                   => d$(touch ran)|Z
            --live f                   => f*|Z
            --broken x                 => xZ
            """;

    @TempDir
    Path home;

    private final SoftAssertions softly = new SoftAssertions();

    @ParameterizedTest
    @CsvSource({"BASH, false", "ZSH, false", "ZSH, true", "FISH, false"})
    void completes(Shell shell, boolean fromFpath) throws Exception {
        Tools.require("tmux");
        Tools.require(shell.name().toLowerCase(Locale.ROOT));
        Path work = install(shell);
        TmuxSession terminal = new TmuxSession(home);
        try {
            terminal.start(work, configure(shell, fromFpath));
            pressAll(terminal, WITHOUT_JAVA);
            for (String choice : Tool.ODD) {
                press(terminal, "--odd " + choice.charAt(0), choice + "|Z");
            }
            softly.assertThat(home.resolve("asked")).doesNotExist();
            pressAll(terminal, WITH_JAVA);
            press(terminal, "aka", "--zone=l", "--zone=local|Z");
            softly.assertAll();

            terminal.type(shell == Shell.BASH ? "tool --v\t\t" : "tool --v\t");
            String listed = shell == Shell.BASH ? "--vault" : "Say more: [a] $(touch ran) `touch ran` it's 100%";
            terminal.await("the list", () -> terminal.screen().contains(listed));
            if (shell != Shell.BASH) {
                terminal.type("\u0003");
                terminal.awaitPrompt();
                terminal.type("tool --mode \t");
                terminal.await("a choice's note", () -> terminal.screen().contains("Hurry: $(touch ran)"));
            }
            assertThat(work.resolve("ran")).doesNotExist();
        } finally {
            terminal.stop();
        }
    }

    private void pressAll(TmuxSession terminal, String cases) throws Exception {
        for (String line : cases.lines().toList()) {
            List<String> sides = List.of(line.split(" +=> ", -1));
            press(terminal, sides.get(0), sides.get(1));
        }
    }

    private void press(TmuxSession terminal, String typed, String expected) throws Exception {
        press(terminal, "tool", typed, expected);
    }

    private void press(TmuxSession terminal, String name, String typed, String expected) throws Exception {
        Path arrived = home.resolve("arrived");
        terminal.type(name + " " + typed + "\tZ\r");
        terminal.await(typed, () -> Files.exists(arrived));
        terminal.awaitPrompt();
        softly.assertThat(Files.readString(arrived))
                .as(typed)
                .endsWith((expected.startsWith("/") ? "" : "|") + expected);
        // A driver's error would stand between the line and the next prompt.
        softly.assertThat(terminal.screen()).as(typed).doesNotContain("_cli_", "bash:", "Exception");
        Files.delete(arrived);
    }

    private Path install(Shell shell) throws Exception {
        Path work = home.resolve("work");
        Files.createDirectories(work.resolve("sub dir"));
        for (String file : List.of("notes $(touch ran).txt", "sub dir/inner", "summary", "free")) {
            Files.createFile(work.resolve(file));
        }
        Files.createFile(home.resolve(".inputrc"));
        Files.writeString(
                Files.createDirectory(home.resolve("functions")).resolve("_tool"),
                Completion.script(Tool.command(), shell));
        Path program = Files.createDirectory(home.resolve("bin")).resolve("tool");
        Files.writeString(program, """
                #!/bin/sh
                if [ "$1" = --cli.complete ]; then
                  : >~/asked
                  exec '%s/bin/java' -XX:TieredStopAtLevel=1 -cp '%s' %s "$@"
                fi
                printf '|%%s' "$@" >~/arriving && mv ~/arriving ~/arrived
                """.formatted(
                        System.getProperty("java.home"), System.getProperty("java.class.path"), Tool.class.getName()));
        assertThat(program.toFile().setExecutable(true)).isTrue();
        return work;
    }

    /** Writes the shell's start-up file, and returns the command that starts it. */
    private String configure(Shell shell, boolean fromFpath) throws Exception {
        String alias = "alias aka=tool\n";
        String source = "source ~/functions/_tool\n" + alias;
        return switch (shell) {
            case BASH -> {
                Files.writeString(
                        home.resolve(".bashrc"),
                        "PS1='ready> '; unset HISTFILE; set -u\n" + source + "eval \"$(complete -p tool) aka\"\n");
                yield "bash";
            }
            case ZSH -> {
                String load = "autoload -Uz compinit; compinit -u -D\n";
                Files.writeString(
                        home.resolve(".zshrc"),
                        "PS1='ready> '\n"
                                + (fromFpath ? "fpath=(~/functions $fpath)\n" + load + alias : load + source));
                yield "zsh -d";
            }
            case FISH -> {
                // Without this folder, fish starts to read all man pages in the background.
                Files.createDirectories(home.resolve(".local/share/fish/generated_completions"));
                Files.writeString(
                        Files.createDirectories(home.resolve(".config/fish")).resolve("config.fish"),
                        "function fish_prompt; echo 'ready> '; end; set -g fish_autosuggestion_enabled 0\n" + source);
                yield "fish --private";
            }
            case POWERSHELL -> throw new IllegalArgumentException("PowerShellTest has its cases");
        };
    }
}
