/**
 * Parses a Spring Boot application's arguments at startup. Define the command line in {@code cli.yml}, in records named
 * by {@link dev.cliparser.spring.EnableCli}, or in beans; then inject the records, a
 * {@link dev.cliparser.spring.CliValue} or the {@link dev.cliparser.ParsedArguments}.
 */
@NullMarked
package dev.cliparser.spring;

import org.jspecify.annotations.NullMarked;
