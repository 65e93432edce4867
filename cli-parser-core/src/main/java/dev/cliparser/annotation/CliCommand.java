package dev.cliparser.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a record a command, whose components are its options, arguments and subcommands. A subcommand's record needs
 * it only to set keys.
 *
 * <pre>{@code @CliCommand(name = "greet", version = "1.0")
 * record Greet(String name, boolean loud) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface CliCommand {
    /** The name; by default the record's, with {@code RemoteAdd} as {@code remote-add}. */
    String name() default "";

    /** Other names for a subcommand. */
    String[] aliases() default {};

    /** The text for help. Its first paragraph also stands in the parent's list of commands. */
    String description() default "";

    /** The text at the top of help. */
    String header() default "";

    /** The text at the end of help. */
    String footer() default "";

    /** The examples for help. */
    String[] examples() default {};

    /** A text in place of the generated usage. */
    String usage() default "";

    /** Leaves this out of help, suggestions and completion. */
    boolean hidden() default false;

    /** Gives a warning with this text on use. */
    String deprecated() default "";

    /** The alternative patterns, without the program's name; by default made from the arguments and groups. */
    String[] synopsis() default {};

    /** Alternatives of the synopsis that have a description. They follow those in {@link #synopsis}. */
    CliPattern[] patterns() default {};

    /** Named patterns, each with its {@code key}. The {@link CliGroup} component with that key gets the values. */
    CliGroup[] groups() default {};

    /** Demands that options stand where the synopsis has them. */
    boolean ordered() default false;

    /** Ends the options at the first word. */
    boolean optionsFirst() default false;

    /** The subcommand that is entered when none is typed. */
    String defaultCommand() default "";

    /** Lets a line name none of the subcommands. An {@code Optional} of the sealed interface implies it. */
    boolean commandOptional() default false;

    /** Lets several subcommands follow each other. A {@code List} of the sealed interface implies it. */
    boolean chain() default false;

    /** The properties, each as {@code name=value}, that the Spring Boot starter sets when this command is chosen. */
    String[] properties() default {};

    /** The program's version. For the root only. */
    String version() default "";

    /** How options are spelled: {@code syntax = @CliSyntax(...)}. For the root only. */
    CliSyntax[] syntax() default {};

    /** The names that ask for help; none turn it off. For the root only. */
    String[] helpNames() default {"-h", "--help"};

    /** The names that ask for the version. For the root only. */
    String[] versionNames() default {"-V", "--version"};
}
