/** A Boot application with no parser. */
@NullMarked
package dev.cliparser.benchmarks.boot.plain;

import org.jspecify.annotations.NullMarked;
