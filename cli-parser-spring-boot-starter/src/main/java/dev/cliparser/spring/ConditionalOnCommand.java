package dev.cliparser.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.context.annotation.Conditional;

/**
 * Makes a bean, or a whole configuration, only when one of these commands or one below it was chosen.
 *
 * <pre>
 * &#64;Configuration
 * &#64;ConditionalOnCommand("serve")
 * class Scheduling { ... }
 * </pre>
 *
 * <p>The command line must be parsed before the context exists, so the definition is YAML or records. It cannot be used
 * with AOT processing, which settles conditions at build time.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@Conditional(OnCommandCondition.class)
public @interface ConditionalOnCommand {
    /** Returns the commands, each as the names that lead to it: {@code serve}, {@code remote add}. */
    String[] value();
}
