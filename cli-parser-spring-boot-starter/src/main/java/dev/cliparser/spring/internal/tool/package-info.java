/** What makes a {@code @CliTool} behave like one: its defaults, log, output, failures and signals. */
@NullMarked
package dev.cliparser.spring.internal.tool;

import org.jspecify.annotations.NullMarked;
