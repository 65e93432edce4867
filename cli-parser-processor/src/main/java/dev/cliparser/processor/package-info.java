/** The optional annotation processor. The compiler finds it by itself, and it has no API. */
@NullMarked
package dev.cliparser.processor;

import org.jspecify.annotations.NullMarked;
