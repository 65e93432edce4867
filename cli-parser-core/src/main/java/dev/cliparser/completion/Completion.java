package dev.cliparser.completion;

import dev.cliparser.Command;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shell completion for a definition. A script completes by itself, and runs the program only for a parameter that
 * has a {@link dev.cliparser.Completer}.
 *
 * <pre>{@code
 * System.out.print(Completion.script(command, Shell.BASH));
 * }</pre>
 */
public final class Completion {
    private static final String REQUEST = "--cli.complete";

    private Completion() {}

    /** The script that makes a shell complete the program that has the root's name. */
    public static String script(Command root, Shell shell) {
        CompletionTable table = CompletionTableBuilder.of(root);
        CompletionScript script = switch (shell) {
            case BASH -> new BashScript(table);
            case ZSH -> new ZshScript(table);
            case FISH -> new FishScript(table);
        };
        return script.text();
    }

    /**
     * What may stand in place of the last word, live values included. Each candidate is a whole argument, such as
     * {@code --color=never}. Files are left to the shell, and a completer that throws gives nothing.
     *
     * @param words the arguments up to the cursor, without the program's name; the last is partial, perhaps empty
     */
    public static List<String> candidates(Command root, List<String> words) {
        return new CandidateFinder(CompletionTableBuilder.of(root), words.isEmpty() ? List.of("") : words).candidates();
    }

    /**
     * The text to print, one candidate on each line, if the arguments are a script's request for live values: they
     * begin with {@code --cli.complete}. Null for any other arguments.
     */
    public static @Nullable String answer(Command root, List<String> args) {
        if (args.isEmpty() || !args.get(0).equals(REQUEST)) {
            return null;
        }
        StringBuilder lines = new StringBuilder();
        for (String candidate : candidates(root, args.subList(1, args.size()))) {
            lines.append(candidate).append('\n');
        }
        return lines.toString();
    }
}
