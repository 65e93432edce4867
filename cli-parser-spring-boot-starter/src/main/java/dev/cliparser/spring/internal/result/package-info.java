/** What a parse gave the application: values and records, and which are absent. */
@NullMarked
package dev.cliparser.spring.internal.result;

import org.jspecify.annotations.NullMarked;
