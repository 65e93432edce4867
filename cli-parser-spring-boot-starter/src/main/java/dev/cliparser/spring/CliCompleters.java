package dev.cliparser.spring;

import dev.cliparser.Completer;
import dev.cliparser.spring.internal.support.BeanCompleter;

/**
 * Completers that use beans, for a definition in YAML or the builder. A record names the class in {@code completer}.
 *
 * <pre>{@code
 * root.editOption("project", option -> option.completer(CliCompleters.bean(ProjectNames.class)));
 * }</pre>
 */
public final class CliCompleters {
    private CliCompleters() {}

    /**
     * Returns a completer that asks the bean of this type, or else an instance that Spring makes. On Tab, only that and
     * the beans that it needs are made: no migration, runner or server runs.
     */
    public static Completer bean(Class<? extends Completer> type) {
        return new BeanCompleter(type);
    }
}
