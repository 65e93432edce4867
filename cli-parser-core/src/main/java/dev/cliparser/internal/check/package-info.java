/** Finds the mistakes in a definition and compiles it to a grammar. */
@NullMarked
package dev.cliparser.internal.check;

import org.jspecify.annotations.NullMarked;
