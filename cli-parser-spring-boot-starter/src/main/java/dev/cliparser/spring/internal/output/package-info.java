/** Prints a handler's result as a table, as tab-separated rows or as JSON. */
@NullMarked
package dev.cliparser.spring.internal.output;

import org.jspecify.annotations.NullMarked;
