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
     * Returns the records, or Kotlin data classes. One with {@code @CliCommand} is the definition. Any other is a view, filled by component
     * name from the definition.
     */
    Class<?>[] value() default {};

    /**
     * Returns {@code @ConfigurationProperties} classes, each property of which becomes an option such as {@code
     * --mail.retry.max-delay}. Boot still binds the classes, so enable them as ever. They join any other definition, or
     * else an empty root command.
     */
    Class<?>[] properties() default {};

    /**
     * Returns the classes that change the definition. Each needs a constructor with no parameters. If there is no other
     * definition, they start from an empty root command.
     */
    Class<? extends CommandCustomizer>[] customizers() default {};

    /** Returns the classes that hear how the parse goes. Each needs a constructor with no parameters. */
    Class<? extends CliListener>[] listeners() default {};
}
