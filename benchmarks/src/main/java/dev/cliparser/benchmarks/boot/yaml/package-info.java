/** A Boot application defined by cli.yml. */
@NullMarked
package dev.cliparser.benchmarks.boot.yaml;

import org.jspecify.annotations.NullMarked;
