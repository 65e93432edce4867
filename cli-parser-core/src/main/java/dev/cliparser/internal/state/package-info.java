/** The mutable state of one parse. */
@NullMarked
package dev.cliparser.internal.state;

import org.jspecify.annotations.NullMarked;
