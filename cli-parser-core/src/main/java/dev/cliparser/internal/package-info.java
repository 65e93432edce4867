/** Runs the stages of a parse in order. Nothing in or below this package is API. */
@NullMarked
package dev.cliparser.internal;

import org.jspecify.annotations.NullMarked;
