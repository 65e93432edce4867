/** Checks a record against a command, and instantiates it from parsed values. */
@NullMarked
package dev.cliparser.annotation.internal.binding;

import org.jspecify.annotations.NullMarked;
