package dev.cliparser.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * One pattern of a command's synopsis with its description, for {@link CliCommand#patterns}.
 *
 * <pre>{@code @CliCommand(patterns = @CliPattern(value = "move <x> <y>", description = "Moves the ship."))}</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({})
public @interface CliPattern {
    /** The pattern, written as a usage line without the command's name. */
    String value();

    /** The description that help shows below the pattern. */
    String description() default "";
}
