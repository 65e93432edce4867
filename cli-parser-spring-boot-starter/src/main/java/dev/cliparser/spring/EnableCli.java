package dev.cliparser.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the records of an application's command line, which then can be injected. It belongs on the class that is
 * passed to {@code SpringApplication.run}.
 *
 * <pre>
 * &#64;SpringBootApplication
 * &#64;EnableCli(Backup.class)
 * public class App { ... }
 * </pre>
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface EnableCli {
    /**
     * The records. One with {@code @CliCommand} is the definition. Any other is a view, filled by component name from
     * the definition.
     */
    Class<? extends Record>[] value() default {};

    /** Changes to the definition, each with a constructor that has no parameters. Alone, they define an empty root. */
    Class<? extends CommandCustomizer>[] customizers() default {};

    /** Listeners, each with a constructor that has no parameters. */
    Class<? extends CliListener>[] listeners() default {};
}
