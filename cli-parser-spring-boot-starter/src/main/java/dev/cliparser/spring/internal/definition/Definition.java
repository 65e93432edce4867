package dev.cliparser.spring.internal.definition;

import dev.cliparser.Command;
import dev.cliparser.Parameter;
import dev.cliparser.internal.bridge.CommandTree;
import dev.cliparser.spring.CliListener;
import dev.cliparser.spring.internal.support.PropertyNames;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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
        List<Parameter<?>> linkedParameters) {
    public boolean hasLinkedParameters() {
        return !linkedParameters.isEmpty();
    }

    /** Whether a parameter was made from a {@code @ConfigurationProperties} class, which has the default itself. */
    public boolean isFromPropertyClass(Parameter<?> parameter) {
        return propertyKeys.contains(parameter.key());
    }

    public boolean publishesAnything() {
        boolean found = hasLinkedParameters();
        for (Command command : CommandTree.all(root)) {
            found |= !command.properties().isEmpty();
        }
        return found;
    }

    public boolean choosesConfigFiles() {
        return Stream.concat(
                        linkedParameters.stream().map(parameter -> String.valueOf(parameter.property())),
                        CommandTree.all(root).stream().flatMap(command -> command.properties().keySet().stream()))
                .anyMatch(PropertyNames::choosesConfigFiles);
    }
}
