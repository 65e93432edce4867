/** A tool with a command that needs no context. */
@NullMarked
package dev.cliparser.benchmarks.boot.ping;

import org.jspecify.annotations.NullMarked;
