package dev.cliparser.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Ties a view, which is a record without {@link CliCommand}, to a subcommand. It is absent when that was not chosen.
 *
 * <pre>{@code @CliView("remote add") record AddRemote(String name, URI url) {}}</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface CliView {
    /** The names that lead from the root to the subcommand, joined by spaces. */
    String value();
}
