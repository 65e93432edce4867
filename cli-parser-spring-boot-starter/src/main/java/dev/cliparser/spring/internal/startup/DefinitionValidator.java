package dev.cliparser.spring.internal.startup;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException.Mistake;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.internal.bridge.CommandTree;
import dev.cliparser.spring.internal.definition.Definition;
import dev.cliparser.spring.internal.env.SpringArguments;
import dev.cliparser.spring.internal.support.PropertyNames;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.util.ArrayList;
import java.util.List;

/** Rejects what the core allows in a definition but the starter could not honour. */
record DefinitionValidator(boolean early, boolean beforeConfigFiles, List<Mistake> errors) {

    /**
     * Checks a definition against when it became known.
     *
     * @param bootSawArguments whether Boot has acted on the unfiltered arguments
     */
    static void check(Definition definition, boolean early, boolean beforeConfigFiles, boolean bootSawArguments) {
        DefinitionValidator rules = new DefinitionValidator(early, beforeConfigFiles, new ArrayList<>());
        for (Command command : CommandTree.all(definition.root())) {
            for (String name : command.properties().keySet()) {
                rules.checkProperty(command, List.of("properties"), name);
            }
            for (Parameter<?> parameter : CommandTree.parametersOf(command)) {
                // Boot binds such a class when it makes the bean, for which the context stage is soon enough.
                if (!definition.isFromPropertyClass(parameter)) {
                    rules.checkParameter(command, parameter);
                }
            }
            if (bootSawArguments) {
                rules.rejectSpringSwitches(command);
            }
        }
        StarterMessages.report(rules.errors);
    }

    private void checkParameter(Command command, Parameter<?> parameter) {
        String name = parameter.property();
        if (name == null) {
            return;
        }
        List<String> keys = List.of(parameter instanceof Option ? "options" : "arguments", parameter.key(), "property");
        if (!command.members(null).contains(parameter.key())) {
            add(command, keys, "property.in-group", name);
        } else if (parameter.secret() && parameter.type().converter() != null) {
            add(command, keys, "property.secret-type", name);
        } else if (parameter.prompt() != null && PropertyNames.choosesConfigFiles(name)) {
            add(command, keys, "property.prompted", name);
        } else {
            checkProperty(command, keys, name);
        }
    }

    private void checkProperty(Command command, List<String> keys, String name) {
        if (!early) {
            add(command, keys, "property.context-stage", name);
        } else if (name.startsWith("cli.")) {
            add(command, keys, "property.own-setting", name);
        } else if (!beforeConfigFiles && PropertyNames.choosesConfigFiles(name)) {
            add(command, keys, "property.after-config-files", name);
        }
    }

    private void rejectSpringSwitches(Command command) {
        for (Option<?> option : command.options()) {
            for (String name : CommandTree.namesOf(option)) {
                if (SpringArguments.SWITCHES.contains(name)) {
                    add(command, List.of("options", option.key()), "definition.spring-switch", name);
                }
            }
        }
    }

    private void add(Command command, List<String> keys, String problem, String name) {
        List<String> path = new ArrayList<>(keys);
        for (Command at = command; at.parent() != null; at = at.parent()) {
            path.addAll(0, List.of("commands", at.name()));
        }
        errors.add(new Mistake(path, -1, null, StarterMessages.get(problem, name)));
    }
}
