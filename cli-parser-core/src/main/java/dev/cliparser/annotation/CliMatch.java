package dev.cliparser.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.function.Predicate;

/**
 * The conditions that a command-line argument must meet to be taken as a parameter's value. Every condition that is set
 * must hold. What one positional argument's match rejects is left for the others.
 *
 * <pre>{@code
 * record Tag(@CliArgument(match = @CliMatch(prefix = "#", length = "2..5")) List<String> tags) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({})
public @interface CliMatch {
    /**
     * The name of a predefined condition: {@code integer}, {@code number}, {@code word} (letters only),
     * {@code alphanumeric} or {@code nonempty}.
     */
    String value() default "";

    /** The argument must begin with one of these strings. */
    String[] prefix() default {};

    /** The argument must not begin with any of these strings. */
    String[] notPrefix() default {};

    /** The argument must contain this string. */
    String contains() default "";

    /**
     * The allowed length in Unicode code points: a number such as {@code "3"}, or a range such as {@code "1..5"} or
     * {@code "2..*"}.
     */
    String length() default "";

    /** The argument must equal one of these strings. */
    String[] oneOf() default {};

    /** The argument must not equal any of these strings. */
    String[] noneOf() default {};

    /** The whole argument must match this glob, in which {@code *} is any string and {@code ?} is one character. */
    String glob() default "";

    /** The whole argument must match this regular expression. */
    String regex() default "";

    /** Predicates that must all accept the argument. Each class needs a constructor without parameters. */
    Class<? extends Predicate<String>>[] predicate() default {};
}
