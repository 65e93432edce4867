/** A checked definition, in the form that the stages of a parse read. */
@NullMarked
package dev.cliparser.internal.grammar;

import org.jspecify.annotations.NullMarked;
