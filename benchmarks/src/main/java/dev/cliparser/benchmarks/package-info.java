/** Runs the measurements and prints them as Markdown tables. */
@NullMarked
package dev.cliparser.benchmarks;

import org.jspecify.annotations.NullMarked;
