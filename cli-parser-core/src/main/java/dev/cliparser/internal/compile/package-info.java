/** Validates a definition and compiles it to the grammar. */
@NullMarked
package dev.cliparser.internal.compile;

import org.jspecify.annotations.NullMarked;
