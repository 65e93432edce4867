/** Formats help, usage errors and manuals. Start at {@link dev.cliparser.help.HelpFormatter}. */
@NullMarked
package dev.cliparser.help;

import org.jspecify.annotations.NullMarked;
