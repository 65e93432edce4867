package dev.cliparser.spring;

import dev.cliparser.Command;
import dev.cliparser.Values;
import java.util.ArrayList;
import java.util.List;

/** Finds the commands that annotations name, and tells how commands are related. */
final class CommandTree {
    private CommandTree() {}

    /** The command at a path; a mistake at {@code place} if there is none. */
    static Command named(Command root, String path, String place) {
        Command command = root.find(path);
        if (command != null) {
            return command;
        }
        List<String> known = new ArrayList<>();
        for (Command other : Commands.all(root)) {
            if (other.parent() != null) {
                known.add("'" + other.path() + "'");
            }
        }
        String key = known.isEmpty() ? "command.none" : "command.unknown";
        throw UsageChecks.wrong(place, Messages.get(key, path, String.join(", ", known)));
    }

    /** A command and those above it, the root last. */
    static List<Command> upFrom(Command command) {
        List<Command> line = new ArrayList<>();
        for (Command at = command; at != null; at = at.parent()) {
            line.add(at);
        }
        return line;
    }

    /** The values of one command entered and of those above it, the root's first. A chain's other links are left out. */
    static List<Values> leadingTo(int index, List<Values> entered) {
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
}
