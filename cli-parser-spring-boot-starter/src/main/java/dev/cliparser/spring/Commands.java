package dev.cliparser.spring;

import dev.cliparser.Command;
import dev.cliparser.Parameter;
import java.util.ArrayList;
import java.util.List;
import org.springframework.core.env.Environment;

/** Walks a definition. */
final class Commands {
    private Commands() {}

    /** A command and all below it, parents first. */
    static List<Command> all(Command root) {
        List<Command> all = new ArrayList<>(List.of(root));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(all.get(i).commands());
        }
        return all;
    }

    /** Whether any command has properties, or a parameter that is one. */
    static boolean publishAnything(Command root) {
        boolean found = !linkedParameters(root).isEmpty();
        for (Command command : all(root)) {
            found |= !command.properties().isEmpty();
        }
        return found;
    }

    /** With placeholders in the version resolved, or else the application's version, which Boot takes from the manifest. */
    static Command withVersion(Command root, Environment environment) {
        String declared = root.version();
        String version = declared != null
                ? environment.resolvePlaceholders(declared)
                : CliSettings.resolved(environment, "spring.application.version");
        return version == null || version.equals(declared)
                ? root
                : root.toBuilder().version(version).build();
    }

    /** Whether there is a version that needs nothing from the environment. */
    static boolean hasPlainVersion(Command root) {
        String version = root.version();
        return version != null && !version.contains("${");
    }

    /** The parameters of all commands that have a property. */
    static List<Parameter<?>> linkedParameters(Command root) {
        List<Parameter<?>> linked = new ArrayList<>();
        for (Command command : all(root)) {
            for (Parameter<?> parameter : parametersOf(command)) {
                if (parameter.property() != null) {
                    linked.add(parameter);
                }
            }
        }
        return linked;
    }

    static List<Parameter<?>> parametersOf(Command command) {
        List<Parameter<?>> parameters = new ArrayList<>(command.options());
        parameters.addAll(command.arguments());
        return parameters;
    }
}
