/** Runs the parse at the right moment of Boot's startup, and decides whether startup continues. */
@NullMarked
package dev.cliparser.spring.internal.startup;

import org.jspecify.annotations.NullMarked;
