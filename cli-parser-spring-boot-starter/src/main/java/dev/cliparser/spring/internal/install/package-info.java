/** Installs a {@code @CliTool} under a prefix such as {@code ~/.local}, and removes it again. */
@NullMarked
package dev.cliparser.spring.internal.install;

import org.jspecify.annotations.NullMarked;
