package dev.cliparser.spring.internal.definition;

import dev.cliparser.Command;
import dev.cliparser.Parameter;
import dev.cliparser.spring.CliListener;
import dev.cliparser.spring.internal.support.CommandTree;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An application's checked definition, and what the starter knows of it.
 *
 * @param tool null unless the application is a {@code @CliTool}
 * @param propertyKeys the keys of the options that were made from {@code @ConfigurationProperties} classes
 * @param hasFixedVersion whether there is a version that needs nothing from the environment
 */
public record Definition(
        Command root,
        @Nullable ToolOptions tool,
        List<CliListener> listeners,
        Set<String> propertyKeys,
        boolean hasFixedVersion,
        boolean hasLinkedParameters,
        boolean hasCommandProperties,
        boolean hasPrompts) {
    static Definition of(
            Command root,
            @Nullable ToolOptions tool,
            List<CliListener> listeners,
            Set<String> propertyKeys,
            boolean hasFixedVersion) {
        boolean linked = false;
        boolean properties = false;
        boolean prompts = false;
        for (Command command : CommandTree.all(root)) {
            properties |= !command.properties().isEmpty();
            for (Parameter<?> parameter : CommandTree.parametersOf(command)) {
                linked |= parameter.property() != null;
                prompts |= parameter.prompt() != null;
            }
        }
        return new Definition(root, tool, listeners, propertyKeys, hasFixedVersion, linked, properties, prompts);
    }

    /** Whether a parameter was made from a {@code @ConfigurationProperties} class, which has the default itself. */
    public boolean isFromPropertyClass(Parameter<?> parameter) {
        return propertyKeys.contains(parameter.key());
    }

    public boolean publishesAnything() {
        return hasLinkedParameters || hasCommandProperties;
    }
}
