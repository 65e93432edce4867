package dev.cliparser.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a component as a group of options and positional arguments that belong together.
 *
 * <p>The component's type says how often the group occurs: a record once, an {@code Optional} at most once, and a
 * {@code List} any number of times. A sealed interface is a choice between its records.
 *
 * <p>The annotation can also stand on a group's record or sealed interface, on a record of a choice, and in
 * {@link CliCommand#groups}, to give the pattern, key and description.
 *
 * <pre>{@code
 * record Fetch(@CliGroup Optional<Login> login, @CliGroup("go <direction> [--speed]") List<Leg> legs) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.PARAMETER, ElementType.TYPE})
public @interface CliGroup {
    /**
     * The pattern of the group, in synopsis syntax. By default it is the record's components in order, each required or
     * optional according to its type. A sealed interface cannot have a pattern; put one on each of its records.
     */
    String value() default "";

    /**
     * The key by which other patterns refer to this group, as {@code <key>}. By default it is the component's name in
     * kebab case, or the record's name for a record of a choice.
     */
    String key() default "";

    /** The description of the group in help. */
    String description() default "";

    /**
     * Whether a {@code List} must have at least one repetition. It is allowed only if the enclosing pattern is
     * generated, and cannot be set on a type.
     */
    boolean required() default false;

    /**
     * The prefix for each key, option name, environment variable and property in the group; see
     * {@link CliOptions#prefix}. It cannot be set on a type.
     */
    String prefix() default "";

    /** The heading in help for the group's parameters that have none of their own. It cannot be set on a type. */
    String section() default "";
}
