/** Runs a command line in a test, with any test framework. Start at {@link dev.cliparser.spring.test.CliTester}. */
@NullMarked
package dev.cliparser.spring.test;

import org.jspecify.annotations.NullMarked;
