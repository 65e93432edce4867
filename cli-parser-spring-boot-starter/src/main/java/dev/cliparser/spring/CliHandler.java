package dev.cliparser.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a bean's method to run when its command was chosen, after the application's runners. It is called through the
 * bean's proxy, so {@code @Transactional} and the like apply.
 *
 * <pre>
 * &#64;CliHandler
 * int save(Backup.Save save) { ... }
 *
 * &#64;CliHandler("remote add")
 * void add(&#64;CliValue("url") URI url) { ... }
 * </pre>
 *
 * <p>In a {@link CliTool} it may return a record, a bean, a map or a string, or a collection, {@code Optional} or {@code
 * Stream} of those. That is printed as a table, as tab-separated rows in a pipe, or as JSON.
 *
 * <p>Its parameters are records of the command line, {@code ParsedArguments}, the command's own {@code Values}, or
 * {@link CliValue}s. Returning an {@code int} closes the context and makes that the process's exit status; a
 * {@code void} handler leaves the application running. A Spring test's context is never closed.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface CliHandler {
    /**
     * Returns the names that lead to the command, such as {@code remote add}; empty for the root. It can be left out if
     * a record parameter tells the command, or there are no subcommands.
     */
    String value() default "\n";

    /**
     * Returns whether the command needs the Spring context. If not, the handler runs once config files are loaded and
     * logging is set up, and the run then ends without any bean. It must be a static method of the class that is passed
     * to {@code run}, and may also take the {@code Environment}.
     */
    boolean context() default true;
}
