/** Reads arguments left to right into options, words and commands. */
@NullMarked
package dev.cliparser.internal.scan;

import org.jspecify.annotations.NullMarked;
