package dev.cliparser.annotation;

import dev.cliparser.Syntax;
import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The option syntax of a whole program, for {@link CliCommand#syntax}.
 *
 * <pre>{@code @CliCommand(syntax = @CliSyntax(prefixes = {"-", "/"}, ignoreCase = true))}</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({})
public @interface CliSyntax {
    /** The strings that may separate an option's name from its value, as {@code =} does in {@code --port=80}. */
    String[] separators() default "=";

    /**
     * The separators after a one-letter name. With {@code {}}, {@code -d=} has the value {@code =}, as in GNU tools.
     * The attribute's default, a NUL character, stands for the {@link #separators}.
     */
    String[] shortSeparators() default "\0";

    /**
     * The strings that begin an option. They are interchangeable: with {@code {"-", "/"}}, the option {@code -v} can
     * also be written {@code /v}.
     */
    String[] prefixes() default "-";

    /** Whether one-letter options can be combined, so that {@code -abc} means {@code -a -b -c}. */
    boolean clusters() default true;

    /**
     * Whether a long option or a subcommand may be shortened to an unambiguous prefix, such as {@code --verb} for
     * {@code --verbose}.
     */
    boolean abbreviations() default false;

    /** Whether option names, subcommands and the literal words of a synopsis match in any letter case. */
    boolean ignoreCase() default false;

    /** Whether an argument of the form {@code @FILE} is replaced by the arguments in that file. */
    boolean argFiles() default false;

    /** What happens when an option that holds one value is given again: a usage error, or the last value wins. */
    Syntax.Repeats repeats() default Syntax.Repeats.ERROR;
}
