package dev.cliparser.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;

/**
 * Injects one value of the command line. Key and type are checked at startup, whichever command was chosen.
 *
 * <pre>{@code
 * Greeter(@CliValue("count") int count, @CliValue("title") Optional<String> title) { ... }
 * }</pre>
 *
 * <p>Text arrives as given: it is never read as a placeholder or an expression.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.FIELD})
@Autowired
@Qualifier
public @interface CliValue {
    /**
     * Returns the key of an option or positional argument: {@code count}, not {@code --count}. A value that is not set
     * is injected as null or an empty {@code Optional}.
     */
    String value();
}
