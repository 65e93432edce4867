/** What makes an application one with web and JPA. */
@NullMarked
package dev.cliparser.benchmarks.boot.web;

import org.jspecify.annotations.NullMarked;
