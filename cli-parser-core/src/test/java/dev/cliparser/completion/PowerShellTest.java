package dev.cliparser.completion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Syntax;
import dev.cliparser.ValueType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Completes lines as Tab does, enters them, and looks at the arguments that arrive. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the program is a POSIX script")
class PowerShellTest {
    private static final List<String> ODD = Stream.concat(
                    Tool.ODD.stream(),
                    Stream.of("l\u2019;touch ran;\u2018\\d", "m\u201c$HOME\u201d", "n,o", "p\uD83D\uDE00", "007", "@q"))
            .toList();

    private static final Command COMMAND = Command.builder("tool")
            .syntax(Syntax.DEFAULT.withShortSeparators("=", ":"))
            .option(Option.builder("odd")
                    .names("--odd", "-x")
                    .choices(ODD.toArray(String[]::new))
                    .build())
            .option(Option.builder("out", ValueType.PATH)
                    .names("--out", "-o")
                    .description("It\u2019s $(touch ran)")
                    .build())
            .option(Option.builder("dir", ValueType.DIRECTORY).build())
            .option(Option.builder("tags")
                    .choices("red", "green", "sky blue")
                    .separator(",")
                    .build())
            .option(Option.builder("name").build())
            .option(Option.builder("live").completer((start, line) -> List.of()).build())
            .build();

    /** Prints each candidate's line as it arrives. In a line, {@code ^} is the cursor, if that is not at the end. */
    private static final String PRELUDE = """
            Set-StrictMode -Version Latest
            $env:PATH = "$HOME/bin:$env:PATH"
            Set-Location work
            function press($text) {
                $cursor = ($text + '^').IndexOf('^')
                $text = $text.Replace('^', '')
                $found = TabExpansion2 $text $cursor
                if ($Error.Count) { throw $Error[0] }
                $lines = foreach ($match in $found.CompletionMatches) {
                    $rest = $text.Remove($found.ReplacementIndex, $found.ReplacementLength)
                    Invoke-Expression $rest.Insert($found.ReplacementIndex, $match.CompletionText)
                }
                "$lines"
            }
            $before = $null
            $before = (Get-Variable).Name
            . ~/tool.ps1
            """;

    @TempDir
    Path home;

    private final StringBuilder script = new StringBuilder(PRELUDE);
    private final List<String> expected = new ArrayList<>();

    @Test
    void theScriptIsAscii() {
        assertThat(Completion.script(COMMAND, Shell.POWERSHELL)).matches("[\\n -~]*");
    }

    @Test
    void completes() throws Exception {
        install();
        pressAll("""
                tool --ou                    => |--out
                tool --OU                    => |--OU
                tool --OUT su                => |--OUT|su
                tool --name su               => |--name|su
                tool --name ^                => |--name
                tool --name 'a b'            => |--name|a b
                tool --tags red,x            => |--tags|red,x
                tool --out $HOME/work/ou     => |--out|%1$s/work/out.txt
                tool --ou^ x                 => |--out|x
                tool --dir ^ x               => |--dir|sub dir/|x
                echo a; tool --ou            => a |--out
                tool --tags red,g            => |--tags|red,green
                tool --tags=red,g            => |--tags=red,green
                tool --tags 'red,s           => |--tags|red,sky blue
                tool --tags red,             => |--tags|red,red |--tags|red,green
                tool --odd=a                 => |--odd=a two words
                tool --odd a` t              => |--odd|a two words
                tool --odd 'a ^              => |--odd|a two words
                tool --odd "a t              => |--odd|a two words
                tool --odd='a t              => |--odd=a two words
                tool -x:a                    => |-x:a two words
                tool --out no                => |--out|notes $(touch ran).txt
                tool -oou                    => |-oout.txt
                tool -o:ou                   => |-o:out.txt
                tool --out 'sub dir/i^'      => |--out|sub dir/inner
                tool --out ./.h              => |--out|./.hidden
                tool --out ~/work/ou         => |--out|%1$s/work/out.txt
                tool --out none/             => |--out|none/
                tool --out out.txt/          => |--out|out.txt/
                tool --out '*'               => |--out|*
                tool --dir=su                => |--dir=sub dir/
                tool --out R                 => |--out|R&D
                tool.cmd --out R             => |--out|R
                tool.cmd --out ou            => |--out|out.txt
                """.formatted(home));
        for (String choice : ODD) {
            press("tool --odd '" + choice.charAt(0), "|--odd|" + choice);
        }
        expect("(TabExpansion2 'tool --ou' 9).CompletionMatches[0].ToolTip", "It\u2019s $(touch ran)");
        expect("Test-Path ~/asked", "False");

        script.append("[Console]::OutputEncoding = [Text.Encoding]::Latin1\n");
        script.append("$match = (TabExpansion2 'tool --live k' 13).CompletionMatches[0]\n");
        script.append("[Console]::OutputEncoding = [Text.UTF8Encoding]::new()\n");
        expect("$match.CompletionText; Remove-Variable match", "k\u00e9\u65e5");
        for (String choice : ODD) {
            press("tool --live '" + choice.charAt(0), "|--live|" + choice);
        }
        script.append("$PSNativeCommandArgumentPassing = 'Legacy'\n");
        asks("tool --name 'a \"b\\\" c\\' * \"$(touch ran)\" --live ", "|--name|a \"b\\\" c\\|*|$(touch ran)|--live|");
        asks("tool.cmd --name 'a b' --live ", "|--name|a b|--live|");
        for (char special : "&|<>^%\"".toCharArray()) {
            asks("tool.cmd --name 'a" + special + "b' --live ", "");
        }
        expect("\"$((Get-Variable).Name.Where({ $_ -notin $before }))\"", "LASTEXITCODE");

        assertThat(Shells.run(Shell.POWERSHELL, script.toString(), home)).containsExactlyElementsOf(expected);
        assertThat(home.resolve("work/ran")).doesNotExist();
    }

    private void pressAll(String cases) {
        for (String line : cases.lines().toList()) {
            List<String> sides = List.of(line.split(" +=> ", -1));
            press(sides.get(0), sides.get(1));
        }
    }

    private void press(String typed, String arrived) {
        expect("press " + quoted(typed), arrived);
    }

    /** Expects the words with which Tab calls the program; none if it must not. */
    private void asks(String typed, String words) {
        script.append("Set-Content ~/asked ''\n");
        script.append("$null = TabExpansion2 " + quoted(typed) + " " + typed.length() + "\n");
        expect("Get-Content ~/asked", words);
    }

    private void expect(String statement, String line) {
        script.append(statement).append('\n');
        expected.add(line);
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    private void install() throws Exception {
        Path work = home.resolve("work");
        Files.createDirectories(work.resolve("sub dir"));
        for (String file : List.of("notes $(touch ran).txt", "sub dir/inner", "summary", "out.txt", ".hidden", "R&D")) {
            Files.createFile(work.resolve(file));
        }
        Files.writeString(home.resolve("tool.ps1"), Completion.script(COMMAND, Shell.POWERSHELL));
        Files.write(home.resolve("answer"), ODD);
        for (String name : List.of("tool", "tool.cmd")) {
            Path program = Files.createDirectories(home.resolve("bin")).resolve(name);
            Files.writeString(program, """
                    #!/bin/sh
                    if [ "$1" = --cli.complete ]; then
                      shift
                      printf '|%s' "$@" >~/asked
                      echo noise >&2
                      exec cat ~/answer
                    fi
                    printf '|%s' "$@"
                    """);
            assertThat(program.toFile().setExecutable(true)).isTrue();
        }
    }
}
