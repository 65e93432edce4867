/** What a Tab needs when its completer uses beans. */
@NullMarked
package dev.cliparser.spring.internal.completion;

import org.jspecify.annotations.NullMarked;
