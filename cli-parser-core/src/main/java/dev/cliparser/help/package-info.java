/** Turns a definition or an outcome into text for people. */
@NullMarked
package dev.cliparser.help;

import org.jspecify.annotations.NullMarked;
