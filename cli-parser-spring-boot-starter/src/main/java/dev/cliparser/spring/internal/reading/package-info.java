/** Reads the command line, with the sources of values that each moment of startup has. */
@NullMarked
package dev.cliparser.spring.internal.reading;

import org.jspecify.annotations.NullMarked;
