/** Finds, checks and calls handler methods. */
@NullMarked
package dev.cliparser.spring.internal.handler;

import org.jspecify.annotations.NullMarked;
