package dev.cliparser.internal.terminal;

import dev.cliparser.Prompter;
import org.jspecify.annotations.Nullable;

/**
 * A prompter that tells a parse to ask for no confirmation. Its caller does that, once it has checked the records too.
 *
 * @param prompts whether it asks the terminal for missing values
 */
public record ConfirmsLater(boolean prompts) implements Prompter {
    /** With this return type, the JVM need not load either class to verify a caller. */
    public static Prompter of(boolean prompts) {
        return new ConfirmsLater(prompts);
    }

    @Override
    public @Nullable String ask(String question, boolean secret, @Nullable String complaint) {
        return prompts ? Prompter.terminal().ask(question, secret, complaint) : null;
    }
}
