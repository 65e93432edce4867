package dev.cliparser.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes one allowed value for help and completion. Put it on an enum's constant, or into
 * {@link CliOption#describedChoices}.
 *
 * <pre>{@code
 * enum Color { @CliChoice(description = "Only on a terminal.") AUTO, NEVER }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface CliChoice {
    /** The value, as on the command line. Leave it out on an enum's constant. */
    String value() default "";

    /** The text that help and completion show beside the value. */
    String description();
}
