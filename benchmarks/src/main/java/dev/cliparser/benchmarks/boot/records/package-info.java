/** A Boot application defined by a record. */
@NullMarked
package dev.cliparser.benchmarks.boot.records;

import org.jspecify.annotations.NullMarked;
