/** Describes a record: what each component stands for, and its type. */
@NullMarked
package dev.cliparser.annotation.internal.model;

import org.jspecify.annotations.NullMarked;
