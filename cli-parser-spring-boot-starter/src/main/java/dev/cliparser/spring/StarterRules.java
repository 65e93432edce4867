package dev.cliparser.spring;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.DefinitionException.Mistake;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import java.util.ArrayList;
import java.util.List;

/** Refuses what the core allows in a definition but the starter could not honour. */
final class StarterRules {
    private final List<Mistake> mistakes = new ArrayList<>();

    private StarterRules() {}

    /** Checks a definition. {@code bootSawArguments} says that Boot has acted on the unfiltered arguments. */
    static void check(Command root, boolean bootSawArguments) {
        StarterRules rules = new StarterRules();
        for (Command command : Commands.all(root)) {
            rules.refuseProperties(command);
            if (bootSawArguments) {
                rules.refuseSpringSwitches(command);
            }
        }
        if (!rules.mistakes.isEmpty()) {
            throw new DefinitionException(rules.mistakes);
        }
    }

    private void refuseProperties(Command command) {
        if (!command.properties().isEmpty()) {
            add(command, List.of("properties"), Messages.get("definition.properties"));
        }
        for (Parameter<?> parameter : Commands.parametersOf(command)) {
            if (parameter.property() != null) {
                String kind = parameter instanceof Option ? "options" : "arguments";
                add(command, List.of(kind, parameter.key(), "property"), Messages.get("definition.property"));
            }
        }
    }

    private void refuseSpringSwitches(Command command) {
        for (Option<?> option : command.options()) {
            for (String name : option.names()) {
                if (SpringArguments.SWITCHES.contains(name)) {
                    add(command, List.of("options", option.key()), Messages.get("definition.spring-switch", name));
                }
            }
        }
    }

    private void add(Command command, List<String> keys, String message) {
        List<String> path = new ArrayList<>(keys);
        for (Command at = command; at.parent() != null; at = at.parent()) {
            path.addAll(0, List.of("commands", at.name()));
        }
        mistakes.add(new Mistake(path, -1, null, message));
    }
}
