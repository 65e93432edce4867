/** A Boot application with picocli's starter. */
@NullMarked
package dev.cliparser.benchmarks.boot.picocli;

import org.jspecify.annotations.NullMarked;
