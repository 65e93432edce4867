package dev.cliparser.spring;

import dev.cliparser.Command;
import dev.cliparser.Parameter;
import java.util.ArrayList;
import java.util.List;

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

    static List<Parameter<?>> parametersOf(Command command) {
        List<Parameter<?>> parameters = new ArrayList<>(command.options());
        parameters.addAll(command.arguments());
        return parameters;
    }
}
