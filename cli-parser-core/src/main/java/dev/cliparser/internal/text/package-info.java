/** Messages, quoting, suggestions and decoding. */
@NullMarked
package dev.cliparser.internal.text;

import org.jspecify.annotations.NullMarked;
