/** Matches the positional arguments and options of one command to its synopsis. */
@NullMarked
package dev.cliparser.internal.match;

import org.jspecify.annotations.NullMarked;
