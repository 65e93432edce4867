package dev.cliparser.spring.internal.definition;

import dev.cliparser.Command;
import dev.cliparser.Parameter;
import dev.cliparser.internal.bridge.CommandTree;
import dev.cliparser.spring.CliListener;
import dev.cliparser.spring.internal.properties.PropertyOption;
import dev.cliparser.spring.internal.support.PropertyNames;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An application's checked definition, and what the starter knows of it.
 *
 * @param tool null unless the application is a {@code @CliTool}
 * @param propertyOptions the options that were made from {@code @ConfigurationProperties} classes, by key
 * @param hasFixedVersion whether there is a version that needs nothing from the environment
 */
public record Definition(
        Command root,
        @Nullable ToolOptions tool,
        List<CliListener> listeners,
        Map<String, PropertyOption> propertyOptions,
        boolean hasFixedVersion,
        List<Parameter<?>> linkedParameters) {
    public boolean hasLinkedParameters() {
        return !linkedParameters.isEmpty();
    }

    /** Whether a parameter was made from a {@code @ConfigurationProperties} class, which has the default itself. */
    public boolean isFromPropertyClass(Parameter<?> parameter) {
        return propertyOptions.containsKey(parameter.key());
    }

    /** Null unless Boot's binder decides what this parameter takes. */
    public @Nullable PropertyOption boundByBoot(Parameter<?> parameter) {
        PropertyOption made = propertyOptions.get(parameter.key());
        return made != null && made.isReadAsMade(parameter) ? made : null;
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
