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
        boolean found = false;
        for (Command command : all(root)) {
            found |= !command.properties().isEmpty();
            for (Parameter<?> parameter : parametersOf(command)) {
                found |= parameter.property() != null;
            }
        }
        return found;
    }

    /** With placeholders in the version resolved, or else the application's version, which Boot takes from the manifest. */
    static Command withVersion(Command root, Environment environment) {
        String declared = root.version();
        String version = declared != null
                ? environment.resolvePlaceholders(declared)
                : environment.getProperty("spring.application.version");
        return version == null || version.equals(declared)
                ? root
                : root.toBuilder().version(version).build();
    }

    static List<Parameter<?>> parametersOf(Command command) {
        List<Parameter<?>> parameters = new ArrayList<>(command.options());
        parameters.addAll(command.arguments());
        return parameters;
    }
}
