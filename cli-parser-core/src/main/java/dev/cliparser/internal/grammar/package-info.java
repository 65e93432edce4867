/** The compiled definition that a parse reads. */
@NullMarked
package dev.cliparser.internal.grammar;

import org.jspecify.annotations.NullMarked;
