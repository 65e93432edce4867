package dev.cliparser.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a component as a set of options, which a nested record is by itself, and lets one set be used twice.
 *
 * <pre>{@code
 * record Sync(@CliOptions(prefix = "source") Endpoint source, @CliOptions(prefix = "target") Endpoint target) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface CliOptions {
    /** Put before each key, name, variable and property in the set. One-letter names are then left out. */
    String prefix() default "";

    /** The heading in help for those of the set's parameters that have none of their own. */
    String section() default "";
}
