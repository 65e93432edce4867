/** Classifies each argument, left to right, as an option, a subcommand or a positional argument. */
@NullMarked
package dev.cliparser.internal.scan;

import org.jspecify.annotations.NullMarked;
