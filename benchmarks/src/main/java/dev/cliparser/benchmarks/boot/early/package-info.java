/** Boot applications that start through CliApplication. */
@NullMarked
package dev.cliparser.benchmarks.boot.early;

import org.jspecify.annotations.NullMarked;
