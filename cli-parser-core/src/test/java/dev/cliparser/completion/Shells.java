package dev.cliparser.completion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.fixtures.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Asks a real shell what a script offers, with no terminal and in one process. {@link TabTest} presses real keys. */
final class Shells {
    /** Words of a program called {@code tool}. They need no quotes, and the last is partial. */
    record Line(Command command, List<String> words) {
        @Override
        public String toString() {
            return "tool " + String.join(" ", words);
        }
    }

    private Shells() {}

    /** The candidates for each line. */
    static List<List<String>> offers(Shell shell, List<Line> lines, Path folder) throws Exception {
        StringBuilder script = new StringBuilder(prelude(shell));
        Command loaded = null;
        for (Line line : lines) {
            script.append(line.command().equals(loaded) ? "" : Completion.script(line.command(), shell));
            script.append("ask '").append(line).append("'\n");
            loaded = line.command();
        }
        List<String> answers = run(shell, script.toString(), folder);
        assertThat(answers).hasSameSizeAs(lines);
        List<List<String>> offers = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            List<String> words = lines.get(i).words();
            // Fish by itself adds candidates that hold the word further in.
            offers.add(List.of(answers.get(i).split(" +", -1)).stream()
                    .filter(offer -> !offer.isEmpty() && offer.startsWith(words.get(words.size() - 1)))
                    .distinct()
                    .toList());
        }
        return offers;
    }

    /** Runs a script in a folder that is also its home, and returns the lines that it prints. */
    static List<String> run(Shell shell, String script, Path folder) throws Exception {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        // PowerShell runs no file with another extension.
        String file = Files.writeString(folder.resolve("script.ps1"), script).toString();
        List<String> command = switch (shell) {
            case BASH -> List.of("bash", "-u", file);
            case ZSH -> List.of("zsh", "-u", file);
            case FISH -> List.of("fish", "-N", file);
            case POWERSHELL -> List.of("pwsh", "-NoProfile", "-NonInteractive", "-File", file);
        };
        Tools.require(command.get(0));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().put("HOME", folder.toString());
        builder.environment().put("LANG", "C.UTF-8");
        builder.environment().put("POWERSHELL_TELEMETRY_OPTOUT", "1");
        builder.environment().put("POWERSHELL_UPDATECHECK", "Off");
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("finished").isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(Files.readString(err)).isEmpty();
        return Files.readAllLines(out);
    }

    private static String prelude(Shell shell) {
        return switch (shell) {
            case BASH -> """
                    ask() {
                      COMP_LINE=$1 COMP_POINT=${#1}
                      _cli_tool_complete tool "${1##* }"
                      offers=${COMPREPLY[*]-}
                      printf '%s\\n' "${offers//\\\\/}"
                    }
                    """;
            case ZSH -> """
                    compdef() {}
                    ask() {
                      local -a offers labels notes
                      _cli_tool_complete_collect "${(@s: :)1}"
                      print -r -- $offers
                    }
                    """;
            case FISH -> """
                    function ask
                        echo '' (complete -C $argv[1] | string replace -r '\\t.*' '')
                    end
                    """;
            case POWERSHELL -> """
                    Set-StrictMode -Version Latest
                    # For an unknown program, each Tab would search all modules.
                    Set-Alias tool true
                    function ask($text) {
                        $found = TabExpansion2 $text $text.Length
                        $kept = $text.Substring(0, [Math]::Max(0, $found.ReplacementIndex)) -replace '.* '
                        $offers = $found.CompletionMatches.Where({ $_.ResultType -ne 'Text' })
                        $offers.ForEach({ $kept + $_.ListItemText }) -join ' '
                        # PowerShell keeps a completer's errors to itself.
                        if ($Error.Count) { throw $Error[0] }
                    }
                    """;
        };
    }
}
