package dev.cliparser.internal.compile;

import dev.cliparser.DefinitionException.Mistake;
import dev.cliparser.internal.model.CommandSpec;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.MessageFormatter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the errors of one definition, each with the path of schema keys that leads to it. */
public final class DefinitionErrors {
    /** A set, because a group's pattern is validated once for each reference to it. */
    private final Set<Mistake> found = new LinkedHashSet<>();

    public void add(CommandSpec command, String key, DeferredMessage message) {
        add(pathOf(command, key), -1, message);
    }

    /** The key is the parameter's schema key that is wrong, or empty if the parameter is wrong as a whole. */
    public void add(CommandSpec command, ParameterSpec parameter, String key, DeferredMessage message) {
        add(pathOf(command, parameter.isOption ? "options" : "arguments", parameter.key, key), -1, message);
    }

    void add(List<String> path, int offset, DeferredMessage message) {
        DeferredMessage placed =
                offset < 0 ? message : new DeferredMessage("definition.at-column", offset + 1, message);
        found.add(new Mistake(path, offset, null, MessageFormatter.ENGLISH.word(placed)));
    }

    int count() {
        return found.size();
    }

    /** False once there are many errors, since suggestions for all of them would take quadratic time. */
    boolean allowSuggestions() {
        return found.size() < 100;
    }

    void throwIfAny() {
        if (!found.isEmpty()) {
            throw MessageFormatter.mistakes(List.copyOf(found));
        }
    }

    static List<String> pathOf(CommandSpec command, String... keys) {
        CommandSpec parent = command.parent;
        List<String> path = parent == null ? new ArrayList<>() : pathOf(parent, "commands", command.name);
        for (String key : keys) {
            if (!key.isEmpty()) {
                path.add(key);
            }
        }
        return path;
    }
}
