package dev.cliparser.internal.model;

import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;

/** The variables that {@code env-prefix} gave an option before it was renamed. */
public final class OldVariables {
    private OldVariables() {}

    /** One for each long old name, unless it is some parameter's variable today. */
    public static List<String> of(ParameterSpec option, CommandSpec root) {
        List<String> variables = new ArrayList<>();
        if (option.envIsDerived && option.env != null) {
            variables.addAll(of(option.env, option.key, option.oldNames));
            variables.removeIf(variable -> isTaken(variable, root));
        }
        return variables;
    }

    /** All that an option with this variable, key and old names may have had. */
    public static List<String> of(String variable, String key, List<String> oldNames) {
        String ending = Texts.constantCase(key);
        List<String> variables = new ArrayList<>();
        for (String name : oldNames) {
            if (!Texts.isOneLetter(name) && variable.endsWith(ending)) {
                String prefix = variable.substring(0, variable.length() - ending.length());
                variables.add(prefix + Texts.constantCase(Texts.stem(name)));
            }
        }
        return variables;
    }

    private static boolean isTaken(String variable, CommandSpec command) {
        return command.options.stream().anyMatch(option -> variable.equals(option.env))
                || command.arguments.stream().anyMatch(argument -> variable.equals(argument.env))
                || command.commands.stream().anyMatch(child -> isTaken(variable, child));
    }
}
