package dev.cliparser.spring.internal.startup;

import dev.cliparser.Command;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a context has found out about its beans, which its later stages and a child context need to know.
 *
 * @param withConditionalBeans the commands that a {@code @ConditionalOnCommand} names
 * @param unhandled the chosen commands that nothing in this context handles
 * @param missingGuards the names of the beans that would guard web requests but cannot be made, a parent's too
 */
public record ContextFindings(Set<Command> withConditionalBeans, List<Command> unhandled, List<String> missingGuards) {
    ContextFindings() {
        this(new HashSet<>(), new ArrayList<>(), new ArrayList<>());
    }
}
