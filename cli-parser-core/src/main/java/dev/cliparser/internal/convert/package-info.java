/** Converts one string to one checked value. */
@NullMarked
package dev.cliparser.internal.convert;

import org.jspecify.annotations.NullMarked;
