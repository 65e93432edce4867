package dev.cliparser.annotation;

import dev.cliparser.Syntax;
import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * How options are spelled in a whole program.
 *
 * <pre>{@code @CliCommand(syntax = @CliSyntax(prefixes = {"-", "/"}, ignoreCase = true))}</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({})
public @interface CliSyntax {
    /** The texts that may stand between a name and its value. */
    String[] separators() default "=";

    /** The texts that begin an option. They stand in for each other. */
    String[] prefixes() default "-";

    /** Whether {@code -abc} means {@code -a -b -c}. */
    boolean clusters() default true;

    /** Whether the start of just one long option or subcommand is enough. */
    boolean abbreviations() default false;

    /** Whether options and subcommands match in any letter case. */
    boolean ignoreCase() default false;

    /** Whether an argument that begins with an at sign names a file of more arguments. */
    boolean argFiles() default false;

    /** What a second use of an option with one value means. */
    Syntax.Repeats repeats() default Syntax.Repeats.ERROR;
}
