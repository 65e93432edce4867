package dev.cliparser;

import dev.cliparser.internal.text.Texts;
import org.jspecify.annotations.Nullable;

/** One error or warning about a command line: {@code error.errors().get(0).kind() == Problem.Kind.MISSING_OPTION}. */
public final class Problem {
    /** What is wrong. In JSON, {@code UNKNOWN_OPTION} is {@code unknown-option}. */
    public enum Kind {
        /** It looks like an option, but is none. */
        UNKNOWN_OPTION,
        /** An argument stands where only a subcommand can, and names none. */
        UNKNOWN_COMMAND,
        /** There is a positional argument that no parameter takes. */
        UNEXPECTED_ARGUMENT,
        /** An abbreviation starts several names. */
        AMBIGUOUS,
        /** The option is known, but not allowed at this place. */
        MISPLACED,
        /** A required option has no value. */
        MISSING_OPTION,
        /** A required argument or literal word is not there. */
        MISSING_ARGUMENT,
        /** A subcommand is needed. */
        MISSING_COMMAND,
        /** An option lacks a value. */
        MISSING_VALUE,
        /** A type, a check or a callback rejected a value. */
        INVALID_VALUE,
        /** An option was given more often than it may be. */
        REPEATED,
        /** Two parameters exclude each other. */
        CONFLICT,
        /** An argument file cannot be read; or, as a warning, holds something that was probably meant otherwise. */
        ARG_FILE,
        /** The input is past one of the limits. */
        LIMIT,
        /** A warning: something deprecated was used. */
        DEPRECATED,
        /** The user has answered a command's {@code confirm} with no. */
        DECLINED
    }

    private final Kind kind;
    private final String message;
    private final @Nullable String parameter;
    private final int index;

    Problem(Kind kind, String message, @Nullable String parameter, int index) {
        this.kind = kind;
        this.message = Texts.harmless(message);
        this.parameter = parameter;
        this.index = index;
    }

    /** Returns what is wrong. */
    public Kind kind() {
        return kind;
    }

    /** Returns the message for the user, without the program's name. Secrets are masked. */
    public String message() {
        return message;
    }

    /** Returns the key of the parameter that the problem is about, or null. */
    public @Nullable String parameter() {
        return parameter;
    }

    /**
     * Returns the index of the argument that it is about, or -1. What stood in a file has the index of that file's
     * name.
     */
    public int index() {
        return index;
    }

    @Override
    public String toString() {
        return message;
    }
}
