package dev.cliparser.internal.state;

import org.jspecify.annotations.Nullable;

/**
 * Where an argument stood.
 *
 * @param index its own index on the command line, or that of the argument which named its file
 * @param file its argument file, or null
 */
public record ArgumentOrigin(int index, @Nullable String file, int line) {}
