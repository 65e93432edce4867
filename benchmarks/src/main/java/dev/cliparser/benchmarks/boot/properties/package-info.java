/** A Boot application defined by a properties class. */
@NullMarked
package dev.cliparser.benchmarks.boot.properties;

import org.jspecify.annotations.NullMarked;
