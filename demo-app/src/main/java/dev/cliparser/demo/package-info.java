/** A small tool that counts words and finds files. Its command line is declared in {@code cli.yml}. */
@NullMarked
package dev.cliparser.demo;

import org.jspecify.annotations.NullMarked;
