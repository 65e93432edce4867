/** Makes options of the properties of a {@code @ConfigurationProperties} class. */
@NullMarked
package dev.cliparser.spring.internal.properties;

import org.jspecify.annotations.NullMarked;
