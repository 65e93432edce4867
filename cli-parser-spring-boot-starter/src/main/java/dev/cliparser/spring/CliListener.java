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
    /** Called with the final definition. */
    default void beforeParse(Command definition) {}

    /** Called for a good line. It may still refuse the line with a {@code UsageException}. */
    default void onSuccess(ParsedArguments parsed) {}

    /** Called before help or the version is shown. */
    default void onHelp(CliExit exit) {}

    /** Called before a usage error is shown. */
    default void onFailure(CliExit exit) {}
}
