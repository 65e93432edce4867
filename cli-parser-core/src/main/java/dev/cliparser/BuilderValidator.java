package dev.cliparser;

import dev.cliparser.internal.compile.DefinitionErrors;
import dev.cliparser.internal.model.CommandSpec;
import dev.cliparser.internal.text.DeferredMessage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the mistakes that only a builder's own settings show, and the finished model no longer does. */
final class BuilderValidator {
    private BuilderValidator() {}

    static DefinitionErrors of(Command root) {
        DefinitionErrors mistakes = new DefinitionErrors();
        collect(root, mistakes);
        return mistakes;
    }

    private static void collect(Command command, DefinitionErrors mistakes) {
        CommandSpec settings = command.settings;
        if (command.parent() != null) {
            rootOnly(command, "version", settings.version, mistakes);
            rootOnly(command, "syntax", settings.syntax, mistakes);
            rootOnly(command, "help-names", settings.helpNames, mistakes);
            rootOnly(command, "version-names", settings.versionNames, mistakes);
            rootOnly(command, "messages", settings.messages, mistakes);
        }
        mistyped(command, settings.options, mistakes);
        mistyped(command, settings.arguments, mistakes);
        for (Command child : command.commands()) {
            collect(child, mistakes);
        }
    }

    private static void rootOnly(Command command, String key, @Nullable Object value, DefinitionErrors mistakes) {
        if (value != null) {
            mistakes.add(command, key, new DeferredMessage("definition.root-only", key));
        }
    }

    private static void mistyped(Command command, List<? extends Parameter<?>> parameters, DefinitionErrors mistakes) {
        for (Parameter<?> parameter : parameters) {
            String call = parameter.settings.mistypedBy;
            if (call != null) {
                String key = parameter.map() ? "definition.map-last" : "definition.arity-overload";
                mistakes.add(command, parameter, "", new DeferredMessage(key, call));
            }
        }
    }
}
