package dev.cliparser.spring.internal.support;

import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.Values;
import java.util.ArrayList;
import java.util.List;

/** Walks a definition: finds commands and parameters, and tells how commands are related. */
public final class CommandTree {
    private CommandTree() {}

    /** The command at a path; a definition error at {@code place} if there is none. */
    public static Command named(Command root, String path, String place) {
        Command command = root.find(path);
        if (command != null) {
            return command;
        }
        List<String> known = new ArrayList<>();
        for (Command other : all(root)) {
            if (other.parent() != null) {
                known.add("'" + other.path() + "'");
            }
        }
        String key = known.isEmpty() ? "command.none" : "command.unknown";
        throw StarterMessages.errorAt(place, StarterMessages.get(key, path, String.join(", ", known)));
    }

    /** A command and those above it, the root last. */
    public static List<Command> upFrom(Command command) {
        List<Command> line = new ArrayList<>();
        for (Command at = command; at != null; at = at.parent()) {
            line.add(at);
        }
        return line;
    }

    /**
     * The values of one command entered and of those above it, the root's first. A chain's other links are left out.
     */
    public static List<Values> leadingTo(int index, List<Values> entered) {
        List<Values> line = new ArrayList<>();
        Command wanted = entered.get(index).command();
        for (int i = index; i >= 0 && wanted != null; i--) {
            if (entered.get(i).command().equals(wanted)) {
                line.add(0, entered.get(i));
                wanted = wanted.parent();
            }
        }
        return line;
    }

    /** A command and all below it, parents first. */
    public static List<Command> all(Command root) {
        List<Command> all = new ArrayList<>(List.of(root));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(all.get(i).commands());
        }
        return all;
    }

    /** The parameters of all commands that have a property. */
    public static List<Parameter<?>> linkedParameters(Command root) {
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

    /** The names that an option answers to, the old ones too. */
    public static List<String> namesOf(Option<?> option) {
        List<String> names = new ArrayList<>(option.names());
        names.addAll(option.oldNames());
        return names;
    }

    /** A piece of a parameter's value, with the {@code bare-value} added if it is a map's key alone. */
    public static String asPair(String piece, Parameter<?> parameter) {
        return parameter.bareValue() == null || piece.contains("=") ? piece : piece + "=" + parameter.bareValue();
    }

    public static List<Parameter<?>> parametersOf(Command command) {
        List<Parameter<?>> parameters = new ArrayList<>(command.options());
        parameters.addAll(command.arguments());
        return parameters;
    }
}
