/** Picks the source of each value, converts it, and checks how values relate. */
@NullMarked
package dev.cliparser.internal.resolve;

import org.jspecify.annotations.NullMarked;
