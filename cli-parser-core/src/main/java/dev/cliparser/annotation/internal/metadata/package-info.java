/** Reads annotation values, from the class file or by reflection. */
@NullMarked
package dev.cliparser.annotation.internal.metadata;

import org.jspecify.annotations.NullMarked;
