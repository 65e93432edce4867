/** Applies Bean Validation to bound records. */
@NullMarked
package dev.cliparser.spring.internal.validation;

import org.jspecify.annotations.NullMarked;
