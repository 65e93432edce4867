/** One interface, written for each parser. */
@NullMarked
package dev.cliparser.benchmarks.parsers;

import org.jspecify.annotations.NullMarked;
