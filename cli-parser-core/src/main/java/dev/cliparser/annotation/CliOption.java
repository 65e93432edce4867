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
 * Configures the option that a record component stands for. A component that holds a value is an option even without
 * this annotation: {@code dryRun} becomes {@code --dry-run}.
 *
 * <p>The component's type says how the value is converted and whether it is required; see {@link #required}.
 *
 * <pre>{@code
 * record Serve(@CliOption(names = {"-p", "--port"}, defaultValue = "8080") int port) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.PARAMETER})
public @interface CliOption {
    /**
     * The names of the option with their prefixes, such as {@code {"-p", "--port"}}. By default the only name is
     * {@code --} followed by the {@link #key}.
     */
    String[] names() default {};

    /** Former names. They still work, are listed nowhere, and give a warning with the new name. */
    String[] oldNames() default {};

    /** Whether {@code -5} is this option with the value 5, as for {@code head}. It needs a whole number. */
    boolean numeric() default false;

    /**
     * The terminator up to which the option takes every argument, as {@code ;} is for {@code find -exec}. It is
     * dropped. The component must be a collection or an array.
     */
    String until() default "";

    /**
     * The key that identifies this parameter in parsed values and in references from other parameters. By default it is
     * the component's name in kebab case: {@code dryRun} has the key {@code dry-run}.
     */
    String key() default "";

    /**
     * The name of a built-in value type. It is needed only when the component's class does not determine the type, as
     * for {@code count}, {@code size} and {@code uint}. It cannot be combined with {@link #converter}.
     *
     * <pre>{@code
     * type = "size"   // on a long: accepts 10MB
     * }</pre>
     */
    String type() default "";

    /**
     * The class that converts a string to the component's type, or to its element type. Give at most one class. It
     * needs a constructor without parameters.
     *
     * <pre>{@code
     * converter = ColorConverter.class
     * }</pre>
     */
    Class<? extends Converter<?>>[] converter() default {};

    /**
     * The class that computes shell completion candidates at run time. Give at most one class. If it has no constructor
     * without parameters, the Spring Boot starter makes it, with the beans that it needs.
     */
    Class<? extends Completer>[] completer() default {};

    /** The description shown in help. */
    String description() default "";

    /** A longer text for {@code --help} and the manuals, which {@code -h} leaves out. */
    String details() default "";

    /** The name of the value in help and error messages, without angle brackets. By default it is the {@link #key}. */
    String label() default "";

    /** The heading under which help lists this parameter, in place of the standard one. */
    String section() default "";

    /** Whether this parameter is left out of help, suggestions and completion. It is still accepted. */
    boolean hidden() default false;

    /**
     * Whether a value is required. Write {@code required = true} or {@code required = false}; the attribute is an array
     * only so that it can be left out.
     *
     * <p>If it is left out, a value is required unless the component is an {@code Optional}, is {@code @Nullable}, is a
     * collection, array or map, has a {@link #defaultValue}, or is a boolean or count option.
     */
    boolean[] required() default {};

    /**
     * The value used when no other source supplies one, written as on the command line and converted in the same way.
     * Give several strings for a collection. Values from another source replace the default; they are not added to it.
     */
    String[] defaultValue() default {};

    /**
     * The environment variable that supplies the value when the command line does not. An empty variable counts as
     * unset.
     */
    String env() default "";

    /**
     * The name of the property that supplies the value when neither the command line nor the {@link #env} variable
     * does.
     */
    String property() default "";

    /**
     * The question with which the user is asked for a missing value when standard input is a terminal. An optional
     * parameter is not asked for if a synopsis, {@code requires} or {@code conflicts} names it.
     */
    String prompt() default "";

    /**
     * Whether this parameter may be given more than once. The component must be a collection, an array or a map.
     *
     * <p>A collection or array implies it, unless another attribute, such as {@link #separator}, already makes the
     * value a list. Set it explicitly to have both.
     */
    boolean multiple() default false;

    /**
     * The string at which each value is split: with {@code ","}, the value {@code a,b} gives two elements. The
     * component must be a collection, an array or a map. By default nothing is split.
     */
    String separator() default "";

    /**
     * Whether values are {@code key=value} pairs. The component must be a {@code Map}, and
     * such a component implies it.
     */
    boolean map() default false;

    /**
     * In a map, the value of a key that is given without {@code =}, as in {@code -Dflag}. It may be empty. The
     * attribute's default, a NUL character, means that such a key is an error.
     */
    String bareValue() default "\0";

    /**
     * The only values allowed. Letter case is ignored where that is unambiguous. By default any value of the type is
     * allowed.
     */
    String[] choices() default {};

    /** Further allowed values, each with a description. They follow those in {@link #choices}. */
    CliChoice[] describedChoices() default {};

    /** Values that completion offers. Unlike {@link #choices}, they are not the only ones allowed. */
    String[] suggestions() default {};

    /**
     * The smallest value allowed, inclusive, written as on the command line: {@code "1"}, or {@code "5s"} for a
     * duration.
     */
    String min() default "";

    /**
     * The largest value allowed, inclusive, written as on the command line: {@code "65535"}, or {@code "1h"} for a
     * duration.
     */
    String max() default "";

    /** The regular expression that the whole value must match. Any other value is a usage error. */
    String pattern() default "";

    /**
     * What must exist at the path that the value names, as in {@code exists = Exists.FILE}. Give at most one constant.
     * By default nothing is checked.
     */
    Exists[] exists() default {};

    /**
     * The conditions that a command-line argument must meet to be taken as a value of this parameter. If there are
     * several, all must hold.
     *
     * <pre>{@code
     * match = @CliMatch(prefix = "#")
     * }</pre>
     */
    CliMatch[] match() default {};

    /**
     * Whether this parameter takes a command-line argument as its value even if that argument is the name of an option.
     */
    boolean greedy() default false;

    /**
     * Whether this parameter may be joined with other joinable parameters in one command-line argument, as {@code ab}
     * joins the options named {@code a} and {@code b}. A joinable positional argument needs a {@link #match}.
     */
    boolean joinable() default false;

    /**
     * Whether the value is shown as {@code ***} in errors, help and JSON. The record's own {@code toString()} still
     * shows it, unless the component has the type {@link dev.cliparser.Secret}.
     */
    boolean secret() default false;

    /** Marks this parameter as deprecated. Giving it on the command line produces a warning with this text. */
    String deprecated() default "";

    /**
     * The base in which whole numbers are read, from {@code "2"} to {@code "36"}. With {@code "c"}, a leading 0 means
     * octal.
     */
    String radix() default "";

    /** The {@link java.time.format.DateTimeFormatter} pattern of a date or time value, such as {@code "dd.MM.yyyy"}. */
    String format() default "";

    /**
     * How many values each occurrence of the option takes: a number such as {@code "2"}, or a range such as
     * {@code "0..1"} or {@code "1..*"}. A maximum above one needs a component that is a collection, an array or a map.
     */
    String arity() default "";

    /**
     * The value used when the option is given without one ({@code --color} rather than {@code --color=never}). Unless
     * {@link #arity} is set, an explicit value must then be {@linkplain #attached attached}.
     *
     * <p>The empty string is a valid implicit value. The attribute's default, a NUL character, means that there is
     * none.
     *
     * <pre>{@code @CliOption(implicit = "always", defaultValue = "auto") String color
     * }</pre>
     */
    String implicit() default "\0";

    /**
     * Whether the value must be in the same command-line argument as the name: {@code --out=file} rather than
     * {@code --out file}.
     */
    boolean attached() default false;

    /** Whether {@code -ofile} is rejected, so that the user must write {@code -o=file} or {@code -o file}. */
    boolean needsSeparator() default false;

    /**
     * Whether a boolean option also has a negated name that sets it to false: {@code --no-cache} for {@code --cache}.
     */
    boolean negatable() default false;

    /** Whether subcommands accept this option too. */
    boolean global() default false;

    /**
     * The {@linkplain #key keys} of the parameters that must have a value when this option has one. This option's own
     * default value requires nothing.
     *
     * <pre>{@code @CliOption(requires = "key-file") Optional<Path> certFile
     * }</pre>
     */
    String[] requires() default {};

    /** The {@linkplain #key keys} of the parameters that cannot be given together with this option. */
    String[] conflicts() default {};

    /**
     * The {@linkplain #key keys} of rival options. Of rivals on the command line the last counts, and the others are as
     * if not given. It holds in both directions.
     */
    String[] overrides() default {};

    /**
     * Whether giving this option turns off all checks for missing parameters and subcommands, as {@code --help} does.
     * It suits options such as {@code --list-formats}.
     *
     * <p>A record cannot be created if one of its required values is missing; see {@link Bound#find}.
     */
    boolean terminal() default false;

    /**
     * Whether {@link CliCommand#envPrefix} gives this option no environment variable. One that is named in {@link #env}
     * is still read. Set it on a {@link #terminal} option, which a stray variable would turn on for every run.
     */
    boolean ignoreEnvPrefix() default false;

    /**
     * Whether to add the flag {@code --NAME-stdin}, which reads the value from standard input, less one line end. That
     * keeps a secret out of the process list and the shell's history.
     */
    boolean stdin() default false;
}
