package dev.cliparser;

import dev.cliparser.help.HelpFormatter;
import dev.cliparser.help.Terminal;
import java.util.List;

/**
 * What a parse gave: values, a request for help or the version, or errors.
 *
 * <pre>{@code
 * if (command.parse(args) instanceof ParsedArguments parsed) { ... }
 * }</pre>
 */
public sealed interface Outcome permits ParsedArguments, Help, Version, UsageError {
    /** Returns which argument went where, as far as the command line could be read. */
    Analysis analysis();

    /**
     * Returns the command that this is about: the last one entered, or the one whose part of the command line is wrong.
     */
    Command command();

    /** Returns the warnings. */
    default List<Problem> warnings() {
        return analysis().warnings();
    }

    /**
     * Returns what the user would be shown, at 80 columns with no colour. On a successful parse: the warnings, if any.
     */
    default String text() {
        return HelpFormatter.standard().format(this);
    }

    /** Returns the outcome as JSON, with secrets masked. */
    default String toJson() {
        return OutcomeJson.of(this, analysis().state);
    }

    /**
     * Prints what the user should see and returns the values. For any other outcome it exits: with 0, with 2 on errors,
     * or with 1 if the user has declined.
     */
    default ParsedArguments orExit() {
        if (this instanceof ParsedArguments parsed) {
            if (!warnings().isEmpty()) {
                Terminal err = Terminal.err();
                err.print(err.formatter().format(this));
            }
            return parsed;
        }
        boolean failed = this instanceof UsageError;
        boolean declined =
                this instanceof UsageError error && error.errors().get(0).kind() == Problem.Kind.DECLINED;
        Terminal terminal = failed ? Terminal.err() : Terminal.out();
        int status = terminal.printLast(command(), terminal.formatter().format(this), declined ? 1 : failed ? 2 : 0);
        System.out.flush();
        if (this instanceof Help help) {
            Terminal.err().print(help.hint());
        }
        System.exit(status);
        throw new AssertionError("System.exit returned");
    }
}
