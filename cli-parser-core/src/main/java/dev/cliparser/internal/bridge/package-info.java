/** Maps the public types to the compiled grammar and back. The stages of a parse never use it. */
@NullMarked
package dev.cliparser.internal.bridge;

import org.jspecify.annotations.NullMarked;
