/** Completes a command line in bash, zsh and fish. Start at {@link dev.cliparser.completion.Completion}. */
@NullMarked
package dev.cliparser.completion;

import org.jspecify.annotations.NullMarked;
