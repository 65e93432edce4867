package dev.cliparser.internal.bridge;

import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.internal.grammar.CompiledCommand;
import java.util.ArrayList;
import java.util.List;

/** Walks a definition: finds commands and parameters, and tells how commands are related. */
public final class CommandTree {
    private CommandTree() {}

    /** A command and those above it, the root last. */
    public static List<Command> upFrom(Command command) {
        List<Command> line = new ArrayList<>();
        for (Command at = command; at != null; at = at.parent()) {
            line.add(at);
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

    /** Whether an option, help, the version or a literal already answers to a name in this command. */
    public static boolean takesName(Command command, String name) {
        CompiledCommand compiled = CompiledCommands.of(command);
        return compiled.names.find(name) != null || compiled.literal(name) != null;
    }

    /** Whether a parameter, a group or a literal of this command has a key. */
    public static boolean hasKey(Command command, String key) {
        return CompiledCommands.of(command).slot(key) != null;
    }

    /** Whether one of these commands asks for confirmation. */
    public static boolean haveQuestions(List<Command> commands) {
        boolean found = false;
        for (Command command : commands) {
            found |= command.confirm() != null;
        }
        return found;
    }

    /** Whether one of these commands may ask for a value. */
    public static boolean havePrompts(List<Command> commands) {
        boolean found = false;
        for (Command command : commands) {
            for (Parameter<?> parameter : parametersOf(command)) {
                found |= parameter.prompt() != null;
            }
        }
        return found;
    }
}
