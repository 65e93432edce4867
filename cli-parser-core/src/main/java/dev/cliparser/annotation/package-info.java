/**
 * Command lines declared as records, and records filled from a parsed line. Start at {@link
 * dev.cliparser.annotation.RecordCommand}.
 */
@NullMarked
package dev.cliparser.annotation;

import org.jspecify.annotations.NullMarked;
