package dev.cliparser.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a record-typed component as a set of options, whose components belong to the enclosing command.
 *
 * <p>A nested record is such a set even without this annotation, unless it has no annotated components and can be
 * converted from one string. With a {@link #prefix}, one record can be used twice.
 *
 * <pre>{@code
 * record Sync(@CliOptions(prefix = "source") Endpoint source, @CliOptions(prefix = "target") Endpoint target) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.PARAMETER})
public @interface CliOptions {
    /**
     * The prefix for each key, option name, environment variable and property in the set. With {@code "source"}, the
     * name {@code --url} becomes {@code --source-url}, the variable {@code URL} becomes {@code SOURCE_URL}, and the
     * property {@code url} becomes {@code source.url}. One-letter names such as {@code -u} are dropped.
     */
    String prefix() default "";

    /** The heading in help for the set's parameters that have none of their own. */
    String section() default "";
}
