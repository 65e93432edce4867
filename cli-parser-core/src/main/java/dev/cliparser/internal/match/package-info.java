/** Fits the words and options of one command to its pattern. */
@NullMarked
package dev.cliparser.internal.match;

import org.jspecify.annotations.NullMarked;
