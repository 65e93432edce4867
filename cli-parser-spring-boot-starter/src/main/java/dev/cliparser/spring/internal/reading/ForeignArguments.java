package dev.cliparser.spring.internal.reading;

import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.internal.bridge.CommandTree;
import dev.cliparser.internal.text.Suggestions;
import dev.cliparser.internal.text.Texts;
import dev.cliparser.spring.internal.definition.Definition;
import dev.cliparser.spring.internal.env.BuiltInNames;
import dev.cliparser.spring.internal.env.SpringArguments;
import dev.cliparser.spring.internal.support.PropertyNames;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** Claims the arguments that are no part of the definition: the built-in options, and Spring's own. */
record ForeignArguments(Definition definition, ValueSources sources) implements Predicate<String> {
    @Override
    public boolean test(String argument) {
        if (BuiltInNames.claims(argument)
                || (definition.tool() != null && BuiltInNames.resemblesInstalling(argument))) {
            return true;
        }
        if (!sources.settings().springArguments() || !SpringArguments.claims(argument)) {
            return false;
        }
        // Spring would accept --db.ulr=test, and run against the default database. Only the config files can tell
        // such a mistyped option from a property.
        return sources.lackConfigFiles()
                || !sources.settings().nearMissCheck()
                || !isNearAnOption(argument, definition.root())
                || isKnownProperty(
                        SpringArguments.nameOf(argument).substring("--".length()),
                        definition.root(),
                        sources.properties().environment());
    }

    static boolean isNearAnOption(String argument, Command root) {
        if (!SpringArguments.isProperty(argument)) {
            return false;
        }
        String name = SpringArguments.nameOf(argument);
        for (Command command : CommandTree.all(root)) {
            for (Option<?> option : command.options()) {
                for (String declared : CommandTree.namesOf(option)) {
                    if (isNear(name, declared) || (option.negatable() && isNear(name, "no" + declared))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** A one-letter name is one slip from too much. */
    private static boolean isNear(String name, String declared) {
        return Texts.stem(declared).length() > 1 && Suggestions.isOneSlip(name, declared);
    }

    private static boolean isKnownProperty(String name, Command root, ConfigurableEnvironment environment) {
        List<String> declared = new ArrayList<>();
        CommandTree.linkedParameters(root).forEach(parameter -> declared.add(String.valueOf(parameter.property())));
        CommandTree.all(root)
                .forEach(command -> declared.addAll(command.properties().keySet()));
        List<PropertySource<?>> configuration = environment.getPropertySources().stream()
                .filter(source -> !source.getName().equals(CommandLinePropertySource.COMMAND_LINE_PROPERTY_SOURCE_NAME))
                .toList();
        return declared.stream().anyMatch(property -> PropertyNames.isWithin(name, property))
                || (PropertyNames.isSetIn(configuration, name) && !isOnlyAnOptionsVariable(name, root, configuration));
    }

    /**
     * Spring reads the variable {@code DRY_RUN} as {@code dry.run}, but as an option's {@code env} it is no property.
     */
    private static boolean isOnlyAnOptionsVariable(String name, Command root, List<PropertySource<?>> configuration) {
        String variable = name.replace('.', '_');
        boolean isOptions = CommandTree.all(root).stream()
                .flatMap(command -> command.options().stream())
                .anyMatch(option -> variable.equalsIgnoreCase(option.env()));
        List<PropertySource<?>> others = configuration.stream()
                .filter(source -> !(source instanceof SystemEnvironmentPropertySource))
                .toList();
        return isOptions && !PropertyNames.isSetIn(others, name);
    }
}
