/** Writes what a parse found as JSON or as a readable dump. */
@NullMarked
package dev.cliparser.internal.report;

import org.jspecify.annotations.NullMarked;
