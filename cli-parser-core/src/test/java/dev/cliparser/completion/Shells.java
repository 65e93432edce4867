package dev.cliparser.completion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.fixtures.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
        String program = shell.name().toLowerCase(Locale.ROOT);
        Tools.require(program);
        StringBuilder script = new StringBuilder(prelude(shell));
        Command loaded = null;
        for (Line line : lines) {
            script.append(line.command().equals(loaded) ? "" : Completion.script(line.command(), shell));
            script.append("ask '").append(line).append("'\n");
            loaded = line.command();
        }
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        Path file = Files.writeString(folder.resolve("script"), script);
        String flag = switch (shell) {
            case BASH, ZSH -> "-u";
            case FISH -> "-N";
        };
        ProcessBuilder builder = new ProcessBuilder(program, flag, file.toString());
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().put("HOME", folder.toString());
        builder.environment().put("LANG", "C.UTF-8");
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("finished").isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(err).isEmptyFile();
        List<String> answers = Files.readAllLines(out);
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
        };
    }
}
