/** Finds and disables the beans that depend on a command that was not chosen. */
@NullMarked
package dev.cliparser.spring.internal.beans;

import org.jspecify.annotations.NullMarked;
