package dev.cliparser.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Ties a view to a subcommand. A view is a record without {@link CliCommand}: it defines nothing, and reads the values
 * of an existing definition by component name through a {@link RecordBinder}.
 *
 * <p>The view also sees the parameters of the commands above the subcommand. It is absent when the subcommand was not
 * chosen.
 *
 * <pre>{@code @CliView("remote add") record AddRemote(String name, URI url) {}}</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface CliView {
    /** The path from the root command to the subcommand: the subcommands' names, separated by spaces. */
    String value();
}
