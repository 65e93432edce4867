/** Moves values between the command line and Spring's environment. */
@NullMarked
package dev.cliparser.spring.internal.env;

import org.jspecify.annotations.NullMarked;
