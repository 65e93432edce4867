/**
 * Declares a command line as annotated records, and creates records from a parsed command line. Start at
 * {@link dev.cliparser.annotation.RecordCommand}.
 */
@NullMarked
package dev.cliparser.annotation;

import org.jspecify.annotations.NullMarked;
