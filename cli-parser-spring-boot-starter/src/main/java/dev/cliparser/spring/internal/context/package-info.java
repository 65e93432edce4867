/** Registers the result in the bean factory and injects it. */
@NullMarked
package dev.cliparser.spring.internal.context;

import org.jspecify.annotations.NullMarked;
