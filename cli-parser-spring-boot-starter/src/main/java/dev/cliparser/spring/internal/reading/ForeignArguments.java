package dev.cliparser.spring.internal.reading;

import dev.cliparser.spring.internal.definition.Definition;
import dev.cliparser.spring.internal.env.BuiltInNames;
import dev.cliparser.spring.internal.env.SpringArguments;
import java.util.function.Predicate;

/** Claims the arguments that are no part of the definition: the built-in options, and Spring's own. */
final class ForeignArguments implements Predicate<String> {
    private final Definition definition;
    private final ValueSources sources;

    ForeignArguments(Definition definition, ValueSources sources) {
        this.definition = definition;
        this.sources = sources;
    }

    @Override
    public boolean test(String argument) {
        if (BuiltInNames.claims(argument)
                || (definition.tool() != null && BuiltInNames.resemblesInstalling(argument))) {
            return true;
        }
        if (!sources.settings().springArguments() || !SpringArguments.claims(argument)) {
            return false;
        }
        // Only the config files can tell a mistyped option from a property.
        return sources.lackConfigFiles()
                || !sources.settings().nearMissCheck()
                || !MistypedOptionDetector.isMistypedOption(
                        argument, definition.root(), sources.properties().environment());
    }
}
