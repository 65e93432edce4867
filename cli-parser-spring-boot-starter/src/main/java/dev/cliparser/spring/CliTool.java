package dev.cliparser.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an application behave like a command-line tool. It belongs on the class that is passed to {@code run}.
 *
 * <pre>
 * &#64;SpringBootApplication
 * &#64;EnableCli(Greet.Options.class)
 * &#64;CliTool
 * public class Greet { ... }
 * </pre>
 *
 * <ul>
 *   <li>Standard output holds only results. There is no banner, and the log goes to standard error from WARN up.
 *   <li>A failure is one line on standard error, and a status other than 0.
 *   <li>The application ends after its last handler or runner, on a closed pipe, and on Ctrl-C.
 *   <li>No config file is read from the current folder, but options can be set in the user's settings file.
 *   <li>{@code java -jar greet.jar --cli.install} installs it, with completion and a man page.
 * </ul>
 *
 * <p>These are defaults: the application's own properties and logging file win.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface CliTool {
    /** Returns whether to add {@code -v} and {@code --verbose}, which log more and show a failure's stack trace. */
    boolean verbose() default true;

    /** Returns whether to add {@code -q} and {@code --quiet}, which log only errors. */
    boolean quiet() default true;

    /**
     * Returns whether to add {@code --config FILE}, which names another settings file. The usual one is read anyway.
     */
    boolean config() default true;

    /** Returns whether to add {@code --json}, which prints a handler's result as JSON. It needs Jackson. */
    boolean json() default false;

    /**
     * Returns whether to answer {@code --cli.install} and {@code --cli.uninstall}, and to name them and {@code
     * --cli.completion} in the last line of help.
     */
    boolean install() default true;

    /**
     * Returns whether the installed tool runs without the JVM's optimizing compiler. It then starts sooner, but work
     * that computes for seconds takes longer.
     */
    boolean shortRuns() default false;

    /**
     * Returns whether the installed tool uses the classes that Spring's AOT processing has generated in the build. It
     * then starts sooner, but no command line can change which beans exist.
     */
    boolean aot() default false;
}
