/** The definition as plain data, without callbacks. */
@NullMarked
package dev.cliparser.internal.model;

import org.jspecify.annotations.NullMarked;
