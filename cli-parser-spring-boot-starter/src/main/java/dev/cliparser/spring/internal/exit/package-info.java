/** Ends the process quietly and with the right status. */
@NullMarked
package dev.cliparser.spring.internal.exit;

import org.jspecify.annotations.NullMarked;
