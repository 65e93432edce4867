package dev.cliparser.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.function.Predicate;

/**
 * Which words a parameter takes at all. Every condition that is set must hold.
 *
 * <pre>{@code
 * record Tag(@CliArgument(match = @CliMatch(prefix = "#", length = "2..5")) List<String> tags) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({})
public @interface CliMatch {
    /** One of {@code integer}, {@code number}, {@code word}, {@code alphanumeric} and {@code nonempty}. */
    String value() default "";

    /** The word begins with one of these texts. */
    String[] prefix() default {};

    /** The word begins with none of these texts. */
    String[] notPrefix() default {};

    /** The word holds this text. */
    String contains() default "";

    /** The number of characters: {@code 3}, {@code 1..5}, {@code 2..*}. */
    String length() default "";

    /** The word is one of these. */
    String[] oneOf() default {};

    /** The word is none of these. */
    String[] noneOf() default {};

    /** The word fits this pattern, in which {@code *} is any text and {@code ?} is one character. */
    String glob() default "";

    /** The whole word fits this regular expression. */
    String regex() default "";

    /** Classes, each with a constructor without parameters, that must allow the word. */
    Class<? extends Predicate<String>>[] predicate() default {};
}
