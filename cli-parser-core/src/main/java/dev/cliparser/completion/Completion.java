package dev.cliparser.completion;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.Inputs;
import java.io.PrintStream;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Generates shell completion for a definition. A generated script works without starting the program, except to
 * complete a parameter that has a {@link dev.cliparser.Completer}. For that, the program must call {@link #answer},
 * which the Spring Boot starter does.
 *
 * <pre>{@code
 * System.out.print(Completion.script(command, Shell.BASH));
 * }</pre>
 */
public final class Completion {
    private static final String REQUEST = "--cli.complete";

    private Completion() {}

    /**
     * Returns the completion script for a shell. It completes the program that has the root command's name, and must be
     * generated again when the definition changes.
     */
    public static String script(Command root, Shell shell) {
        CompletionTable table = CompletionTableBuilder.of(root);
        CompletionScript script = switch (shell) {
            case BASH -> new BashScript(table);
            case ZSH -> new ZshScript(table);
            case FISH -> new FishScript(table);
            case POWERSHELL -> new PowerShellScript(table);
        };
        return script.text();
    }

    /**
     * Returns the completion candidates for the last argument of a partial command line, including those from a
     * {@link dev.cliparser.Completer}. Each candidate is a whole argument, such as {@code --color=never}. File names
     * are left to the shell. A completer that throws an exception contributes nothing, and its failure is shown on
     * standard error.
     *
     * <pre>{@code
     * Completion.candidates(command, List.of("--col"));   // [--color]
     * }</pre>
     *
     * @param words the arguments up to the cursor, without the program's name; the last is the one being completed, and
     *     may be empty
     */
    public static List<String> candidates(Command root, List<String> words) {
        return candidates(root, words, before -> root.analyze(before, Inputs.system()));
    }

    private static List<String> candidates(Command root, List<String> words, Function<List<String>, Analysis> reader) {
        return new CandidateFinder(CompletionTableBuilder.of(root), words.isEmpty() ? List.of("") : words, reader)
                .candidates();
    }

    /**
     * Answers a completion script's request for candidates. Call this before parsing.
     *
     * <pre>{@code
     * String answer = Completion.answer(command, List.of(args));
     * if (answer != null) {
     *     System.out.print(answer);
     *     return;
     * }
     * }</pre>
     *
     * @return the text to print, with one candidate on each line; or null if the first argument is not
     *     {@code --cli.complete}
     */
    public static @Nullable String answer(Command root, List<String> args) {
        return answer(root, args, before -> root.analyze(before, Inputs.system()));
    }

    /**
     * Answers as {@link #answer(Command, List)} does, for a program that has its own sources of values.
     *
     * @param reader reads the arguments before the cursor as a run would. A completer gets the values that it finds
     */
    public static @Nullable String answer(Command root, List<String> args, Function<List<String>, Analysis> reader) {
        if (args.isEmpty() || !args.get(0).equals(REQUEST)) {
            return null;
        }
        StringBuilder lines = new StringBuilder();
        // The shell would take for a candidate whatever a completer prints or logs.
        PrintStream out = System.out;
        System.setOut(System.err);
        try {
            for (String candidate : candidates(root, args.subList(1, args.size()), reader)) {
                lines.append(candidate).append('\n');
            }
        } finally {
            System.setOut(out);
        }
        return lines.toString();
    }
}
