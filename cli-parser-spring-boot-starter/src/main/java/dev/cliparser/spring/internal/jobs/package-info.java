/** Limits what Spring Batch and Spring Cloud Task see of the arguments. */
@NullMarked
package dev.cliparser.spring.internal.jobs;

import org.jspecify.annotations.NullMarked;
