/** The only code that talks to the terminal or starts a process. */
@NullMarked
package dev.cliparser.internal.terminal;

import org.jspecify.annotations.NullMarked;
