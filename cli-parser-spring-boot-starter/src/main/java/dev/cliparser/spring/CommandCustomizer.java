package dev.cliparser.spring;

import dev.cliparser.Command;

/**
 * Changes or adds to the definition before it is checked: a library's options, or converters and callbacks for a YAML
 * file. Named in {@code @EnableCli(customizers = ...)} or {@code spring.factories}, it works in the early stage; as a
 * bean, in the context stage.
 *
 * <pre>{@code
 * class DryRun implements CommandCustomizer {
 *     public void customize(Command.Builder root) {
 *         root.option(Option.builder("dry-run", ValueType.BOOLEAN).global().build());
 *     }
 * }
 * }</pre>
 */
@FunctionalInterface
public interface CommandCustomizer {
    /** Changes the definition. It may be called more than once in a run, each time with a new builder. */
    void customize(Command.Builder root);
}
