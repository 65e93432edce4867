package dev.cliparser.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a component a group of options and arguments that belong together. A record is required, an {@code Optional}
 * is all or nothing, a {@code List} repeats, and a sealed interface is a choice between its records.
 *
 * <pre>{@code
 * record Fetch(@CliGroup Optional<Login> login, @CliGroup("go <direction> [--speed]") List<Leg> legs) {}
 * }</pre>
 *
 * On a record of a choice, and in {@link CliCommand#groups}, it gives the pattern, key and description.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.TYPE})
public @interface CliGroup {
    /** The pattern; by default the record's components in order, each required or not by its type. */
    String value() default "";

    /** What other patterns call this, as {@code <key>}; by default the component's name. */
    String key() default "";

    /** The explanation in help. */
    String description() default "";

    /** Whether a {@code List} needs at least one round. On a component only. */
    boolean required() default false;

    /** Put before each key, name, variable and property in the group, as in {@link CliOptions}. On a component only. */
    String prefix() default "";

    /** The heading in help for those of the group's parameters that have none of their own. On a component only. */
    String section() default "";
}
