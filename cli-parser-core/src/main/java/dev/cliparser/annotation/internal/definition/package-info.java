/** Turns a record model into builder calls. */
@NullMarked
package dev.cliparser.annotation.internal.definition;

import org.jspecify.annotations.NullMarked;
