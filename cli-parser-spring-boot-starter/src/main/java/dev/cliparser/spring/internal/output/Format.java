package dev.cliparser.spring.internal.output;

import org.jspecify.annotations.Nullable;

/** Writes one result to standard output: either one object, or rows and then their end. */
interface Format {
    void single(@Nullable Object value);

    void row(@Nullable Object value);

    /** {@code whole} is false if the rows have failed. */
    void end(boolean whole);
}
