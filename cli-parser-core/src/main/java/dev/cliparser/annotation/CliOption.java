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
 * Sets the keys of the option that a record component stands for. A bare component is an option too.
 *
 * <pre>{@code
 * record Serve(@CliOption(names = {"-p", "--port"}, defaultValue = "8080") int port) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface CliOption {
    /** The literal spellings; by default {@code --key}. */
    String[] names() default {};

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

    /** How many values one use takes: {@code 2}, {@code 0..1}, {@code 1..*}. */
    String arity() default "";

    /** The value of a use that brings none; it may be empty. The default stands for "not set". */
    String implicit() default "\0";

    /** Demands that the value is in the same argument as the name. */
    boolean attached() default false;

    /** Refuses {@code -ofile}. */
    boolean needsSeparator() default false;

    /** Adds {@code --no-NAME} to a boolean. */
    boolean negatable() default false;

    /** Lets subcommands accept this too. */
    boolean global() default false;

    /** The keys of the parameters that must have a value when this has one. */
    String[] requires() default {};

    /** The keys of the parameters that cannot be given together with this. */
    String[] conflicts() default {};

    /** Lifts every check for something missing when this is used, as help does. */
    boolean terminal() default false;
}
