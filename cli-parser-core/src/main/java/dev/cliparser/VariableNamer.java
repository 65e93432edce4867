package dev.cliparser;

import dev.cliparser.internal.compile.DefinitionErrors;
import dev.cliparser.internal.model.CommandSpec;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Texts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Names the environment variables of options after the root's {@code env-prefix}. */
final class VariableNamer {
    private VariableNamer() {}

    static void apply(CommandSpec command, List<Option<?>> options) {
        String start = startOf(command);
        for (int i = 0; i < options.size(); i++) {
            Option<?> option = options.get(i);
            String variable = start + Texts.constantCase(option.key());
            boolean takesOne = option.env() == null ? option.type() != ValueType.ARG_FILE : option.spec.envIsDerived;
            if (takesOne && !option.ignoreEnvPrefix() && !variable.equals(option.env())) {
                ParameterSpec named = option.spec.copy();
                named.original = option.spec;
                named.env = variable;
                named.envIsDerived = true;
                options.set(i, new Option.Builder<>(named, option.callbacks).build());
            }
        }
    }

    /** Reports options that would read the same variable, such as {@code --a-b} and the {@code --b} of {@code a}. */
    static void check(CommandSpec root, DefinitionErrors mistakes) {
        if ("".equals(root.envPrefix)) {
            mistakes.add(root, "env-prefix", new DeferredMessage("definition.empty", "env-prefix"));
        }
        check(root, new HashMap<>(), mistakes);
    }

    private static void check(CommandSpec command, Map<String, DeferredMessage> owners, DefinitionErrors mistakes) {
        for (ParameterSpec option : command.options) {
            DeferredMessage owner = option.envIsDerived
                    ? owners.putIfAbsent(option.env, new DeferredMessage("definition.option-of", option.key, command))
                    : null;
            if (owner != null) {
                String variable = String.valueOf(option.env);
                mistakes.add(command, option, "", new DeferredMessage("definition.variable-twice", variable, owner));
            }
        }
        for (CommandSpec child : command.commands) {
            check(child, owners, mistakes);
        }
    }

    private static String startOf(CommandSpec command) {
        if (command.parent != null) {
            return startOf(command.parent) + Texts.constantCase(command.name) + "_";
        }
        String prefix = Texts.constantCase(Objects.requireNonNull(command.envPrefix));
        return prefix.endsWith("_") ? prefix : prefix + "_";
    }
}
