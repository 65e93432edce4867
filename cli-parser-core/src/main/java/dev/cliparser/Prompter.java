package dev.cliparser;

import dev.cliparser.internal.terminal.TerminalPrompter;
import org.jspecify.annotations.Nullable;

/**
 * Asks the user for a value that has a {@code prompt} and is missing. {@link Command#parseOrExit} and the Spring Boot
 * starter use the terminal's; a test can give its own answers.
 *
 * <pre>{@code
 * command.parse(args, Inputs.system().withPrompter((question, secret, complaint) -> "yes"));
 * }</pre>
 */
@FunctionalInterface
public interface Prompter {
    /**
     * Asks once. After ten invalid answers to one question, the parse ends with the last one's error.
     *
     * @param question the text to show, after which the user types
     * @param secret whether the answer must not be echoed
     * @param complaint what was wrong with the last answer to this question, if it is asked again
     * @return the answer, or null if there can be none, which leaves the value missing
     */
    @Nullable
    String ask(String question, boolean secret, @Nullable String complaint);

    /**
     * Asks on the terminal. If standard input is none, it gives no answer and does not wait. Your own code may ask with
     * it too, and the starter's {@code CliTester} can answer.
     */
    static Prompter terminal() {
        return new TerminalPrompter();
    }
}
