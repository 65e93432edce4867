/** Finds the definition in YAML, records and beans, and builds the command. */
@NullMarked
package dev.cliparser.spring.internal.definition;

import org.jspecify.annotations.NullMarked;
