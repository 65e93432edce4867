package dev.cliparser.spring;

import dev.cliparser.Command;
import dev.cliparser.ParsedArguments;

/**
 * Hears how a parse goes. Name it in {@code @EnableCli(listeners = ...)}, or make it a bean in the context stage.
 *
 * <pre>{@code
 * class Support implements CliListener {
 *     public void onFailure(CliExit exit) {
 *         exit.setText(exit.text() + "Ask in #tools for help.\n");
 *     }
 * }
 * }</pre>
 */
public interface CliListener {
    /** Is called before the parse, with the definition as all customizers have left it. */
    default void beforeParse(Command definition) {}

    /** Is called after a successful parse. Throwing a {@code UsageException} turns it into a usage error. */
    default void onSuccess(ParsedArguments parsed) {}

    /** Is called before help or the version is shown. It may change the text or the status, or let startup go on. */
    default void onHelp(CliExit exit) {}

    /** Is called before a usage error is shown. It may change the text or the status, or let startup go on. */
    default void onFailure(CliExit exit) {}
}
