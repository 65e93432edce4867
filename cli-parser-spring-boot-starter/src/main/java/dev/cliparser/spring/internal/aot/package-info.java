/** Runtime hints and resources for AOT builds. */
@NullMarked
package dev.cliparser.spring.internal.aot;

import org.jspecify.annotations.NullMarked;
