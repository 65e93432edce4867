/** Completes a command line in bash, zsh, fish and PowerShell. Start at {@link dev.cliparser.completion.Completion}. */
@NullMarked
package dev.cliparser.completion;

import org.jspecify.annotations.NullMarked;
