/** Records the conditions that an AOT build settles, and checks a command line against them. */
@NullMarked
package dev.cliparser.spring.internal.conditions;

import org.jspecify.annotations.NullMarked;
