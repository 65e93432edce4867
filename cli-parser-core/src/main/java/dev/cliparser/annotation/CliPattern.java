package dev.cliparser.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * One alternative of a synopsis, with its explanation in help.
 *
 * <pre>{@code @CliCommand(patterns = @CliPattern(value = "move <x> <y>", description = "Moves the ship."))}</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({})
public @interface CliPattern {
    /** The grammar, as a usage line without the program's name. */
    String value();

    /** The explanation in help. */
    String description() default "";
}
