package dev.cliparser;

/** Where a value came from, strongest first: {@code parsed.source(PORT) == Source.DEFAULT}. */
public enum Source {
    /** It was given, or stood in an argument file. */
    COMMAND_LINE,
    /** An environment variable. */
    ENV,
    /** A property. */
    PROPERTY,
    /** The answer to a prompt. */
    PROMPT,
    /** The definition's default. */
    DEFAULT
}
