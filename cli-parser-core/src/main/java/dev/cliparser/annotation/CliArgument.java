package dev.cliparser.annotation;

import dev.cliparser.Completer;
import dev.cliparser.Converter;
import dev.cliparser.Exists;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a record component an argument, which is given by its place among the words.
 *
 * <pre>{@code
 * record Copy(@CliArgument(required = true) List<Path> sources, @CliArgument Path target) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface CliArgument {
    /** The name under which the value is found; by default the component's, with {@code dryRun} as {@code dry-run}. */
    String key() default "";

    /** A schema type, where the component's class does not tell it: {@code count}, {@code size}, {@code uint}. */
    String type() default "";

    /** One class, with a constructor without parameters, that turns a text into a value. */
    Class<? extends Converter<?>>[] converter() default {};

    /** One class, with a constructor without parameters, that gives live values for shell completion. */
    Class<? extends Completer>[] completer() default {};

    /** The text for help. */
    String description() default "";

    /** The name of the value in help and messages. */
    String label() default "";

    /** The heading under which help lists this. */
    String section() default "";

    /** Leaves this out of help, suggestions and completion. */
    boolean hidden() default false;

    /** Whether a value is demanded: {@code required = true}. Left out, the component's type decides. */
    boolean[] required() default {};

    /** The default, as texts that are converted like typed input. Typed values replace it. */
    String[] defaultValue() default {};

    /** The environment variable that supplies a value which was not typed. */
    String env() default "";

    /** The property that supplies a value which was neither typed nor in the environment. */
    String property() default "";

    /** The question that asks on a terminal for a needed value that is missing. */
    String prompt() default "";

    /** Lets this be given many times. A collection implies it, unless another key already makes the value a list. */
    boolean multiple() default false;

    /** Splits each value at this text. */
    String separator() default "";

    /** Reads values as {@code key=value}. A {@code Map} component implies it. */
    boolean map() default false;

    /** The only texts allowed. */
    String[] choices() default {};

    /** The least value, written like typed input. */
    String min() default "";

    /** The greatest value, written like typed input. */
    String max() default "";

    /** The regular expression that a whole value must fit. */
    String pattern() default "";

    /** What must exist at the path that the value names: {@code exists = Exists.FILE}. */
    Exists[] exists() default {};

    /** Which words this takes at all. If there are several, all must hold. */
    CliMatch[] match() default {};

    /** Takes words even if they spell an option. */
    boolean greedy() default false;

    /** Lets this be written together with other joinable parameters in one argument. */
    boolean joinable() default false;

    /** Shows the value as {@code ***}. Only the type {@link dev.cliparser.Secret} also masks the record's own text. */
    boolean secret() default false;

    /** Gives a warning with this text on use. */
    String deprecated() default "";

    /** Reads whole numbers in a base from {@code 2} to {@code 36}; with {@code c}, a leading 0 means octal. */
    String radix() default "";

    /** The pattern of a date or time. */
    String format() default "";

    /** Takes whatever nothing else takes and {@link #match} allows, unknown options too. */
    boolean catchAll() default false;
}
