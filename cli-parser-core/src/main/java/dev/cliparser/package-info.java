/** The vocabulary: what a command line is made of, and what parsing one gives. */
@NullMarked
package dev.cliparser;

import org.jspecify.annotations.NullMarked;
