/** Helpers that every other package may use. */
@NullMarked
package dev.cliparser.spring.internal.support;

import org.jspecify.annotations.NullMarked;
