package dev.cliparser;

import dev.cliparser.internal.compile.DefinitionErrors;
import dev.cliparser.internal.model.CommandSpec;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.text.DeferredMessage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the mistakes that only a builder's own settings show, and the finished model no longer does. */
final class BuilderValidator {
    private BuilderValidator() {}

    static DefinitionErrors of(CommandSpec root) {
        DefinitionErrors mistakes = new DefinitionErrors();
        collect(root, mistakes);
        if (root.envPrefix != null) {
            VariableNamer.check(root, mistakes);
        }
        return mistakes;
    }

    private static void collect(CommandSpec command, DefinitionErrors mistakes) {

        if (command.parent != null) {
            rootOnly(command, "version", command.version, mistakes);
            rootOnly(command, "env-prefix", command.envPrefix, mistakes);
            rootOnly(command, "syntax", command.syntax, mistakes);
            rootOnly(command, "help-names", command.helpNames, mistakes);
            rootOnly(command, "version-names", command.versionNames, mistakes);
            rootOnly(command, "messages", command.messages, mistakes);
        }
        mistyped(command, command.options, mistakes);
        mistyped(command, command.arguments, mistakes);
        for (CommandSpec child : command.commands) {
            collect(child, mistakes);
        }
    }

    private static void rootOnly(CommandSpec command, String key, @Nullable Object value, DefinitionErrors mistakes) {
        if (value != null) {
            mistakes.add(command, key, new DeferredMessage("definition.root-only", key));
        }
    }

    private static void mistyped(CommandSpec command, List<ParameterSpec> parameters, DefinitionErrors mistakes) {
        for (ParameterSpec parameter : parameters) {
            String call = parameter.mistypedBy;
            if (call != null) {
                String key = parameter.map ? "definition.map-last" : "definition.arity-overload";
                mistakes.add(command, parameter, "", new DeferredMessage(key, call));
            }
        }
    }
}
