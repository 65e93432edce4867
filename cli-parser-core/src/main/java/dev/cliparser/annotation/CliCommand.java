package dev.cliparser.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a record as a command. Its components are the command's options, positional arguments and subcommands. Pass
 * the record to {@link RecordCommand#of(Class)} to parse with it.
 *
 * <p>A component whose type is a sealed interface declares one subcommand for each record that implements it. Those
 * records need this annotation only to set attributes.
 *
 * <pre>{@code @CliCommand(name = "greet", version = "1.0")
 * record Greet(String name, boolean loud) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface CliCommand {
    /**
     * The name of the command. By default it is the record's name in kebab case: {@code RemoteAdd} becomes
     * {@code remote-add}.
     */
    String name() default "";

    /** Other names by which a subcommand can be called. */
    String[] aliases() default {};

    /**
     * Further subcommands: records, or sealed interfaces of them, which may be in any package. This record needs no
     * component for them. If it has one of an interface that is not sealed, that receives the chosen one.
     */
    Class<?>[] subcommands() default {};

    /** The description shown in help. Its beginning is also the summary in the parent's list of commands. */
    String description() default "";

    /** A longer text for {@code --help} and the manuals, which {@code -h} leaves out. */
    String details() default "";

    /** The heading under which the parent's help lists this subcommand. */
    String section() default "";

    /** The text shown at the top of help, before the description. */
    String header() default "";

    /** The text shown at the end of help. */
    String footer() default "";

    /** Example command lines, which help shows exactly as they are written. */
    String[] examples() default {};

    /** The text that help shows in place of the generated usage lines. It does not affect parsing. */
    String usage() default "";

    /** Whether this subcommand is left out of help, suggestions and completion. It can still be called. */
    boolean hidden() default false;

    /** Marks this command as deprecated. Calling it produces a warning with this text. */
    String deprecated() default "";

    /**
     * The grammar of the command, as usage patterns without the command's name. A command line must match one of them.
     * By default the grammar is the record's positional arguments and groups, in order.
     *
     * <pre>{@code
     * synopsis = {"<source> <target>", "--list [<source>]"}
     * }</pre>
     */
    String[] synopsis() default {};

    /** Further patterns of the synopsis, each with a description for help. They follow those in {@link #synopsis}. */
    CliPattern[] patterns() default {};

    /**
     * Named patterns, which other patterns refer to as {@code <key>}. Each must set {@link CliGroup#key}. The
     * {@link CliGroup} component with that key receives the values.
     *
     * <pre>{@code
     * groups = @CliGroup(key = "leg", value = "go <direction>")
     * }</pre>
     */
    CliGroup[] groups() default {};

    /** Whether options must be given at the position that they have in the synopsis. */
    boolean ordered() default false;

    /** Whether the first positional argument ends the options, so that all later arguments are positional too. */
    boolean optionsFirst() default false;

    /** The name of the subcommand that is used when the command line names none. */
    String defaultCommand() default "";

    /**
     * Whether the command line may name no subcommand. A component that is an {@code Optional} of the sealed interface
     * implies it.
     */
    boolean commandOptional() default false;

    /**
     * Whether several subcommands may follow each other on one command line. The component must be a collection of the
     * sealed interface, and such a component implies it.
     */
    boolean chain() default false;

    /**
     * Whether this subcommand needs none of the required options and arguments of those above it, as a login must not.
     * A record above it that lacks a value is then absent; see {@link Bound#find}.
     */
    boolean terminal() default false;

    /**
     * The question to ask before this command runs, such as {@code "Delete {project}?"}, where {@code {key}} is that
     * parameter's value. It adds {@code -y} and {@code --yes}. With no terminal, one of them is required.
     */
    String confirm() default "";

    /**
     * The properties that the Spring Boot starter sets when this command is chosen, each written as {@code name=value}.
     *
     * <pre>{@code
     * properties = "spring.main.web-application-type=none"
     * }</pre>
     */
    String[] properties() default {};

    /** The version of the program, which {@code --version} prints. Only the root command may set it. */
    String version() default "";

    /**
     * Gives each option that has no {@code env} a variable, made of this prefix, its commands' names and its key:
     * {@code APP_COUNT_MAX_DEPTH}. Only the root command may set it.
     */
    String envPrefix() default "";

    /**
     * The option syntax of the whole program. Give at most one. Only the root command may set it.
     *
     * <pre>{@code
     * syntax = @CliSyntax(abbreviations = true)
     * }</pre>
     */
    CliSyntax[] syntax() default {};

    /**
     * The option names that request help. An empty array turns the help option off. Only the root command may set it.
     */
    String[] helpNames() default {"-h", "--help"};

    /** The option names that request the {@link #version}. Only the root command may set it. */
    String[] versionNames() default {"-V", "--version"};
}
