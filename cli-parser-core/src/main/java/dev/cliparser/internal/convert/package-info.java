/** Turns one text into one typed, checked value. */
@NullMarked
package dev.cliparser.internal.convert;

import org.jspecify.annotations.NullMarked;
