/** Rejects web requests while a bean that guards them is unavailable. */
@NullMarked
package dev.cliparser.spring.internal.web;

import org.jspecify.annotations.NullMarked;
