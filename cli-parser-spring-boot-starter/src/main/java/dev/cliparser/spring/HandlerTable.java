package dev.cliparser.spring;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.DefinitionException.Mistake;
import dev.cliparser.Values;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the handlers, whichever command was chosen, and knows each command's one. */
final class HandlerTable {
    private final Command root;
    private final List<RecordPlaces> records;
    private final ValueLookup values;
    private final Map<Command, HandlerMethod> handlers = new HashMap<>();

    HandlerTable(List<HandlerMethod> methods, CliResult result, List<RecordPlaces> records) {
        this.root = result.lastCommand().root();
        this.records = records;
        this.values = new ValueLookup(result);
        List<Mistake> mistakes = new ArrayList<>();
        for (HandlerMethod method : methods) {
            try {
                add(method);
            } catch (DefinitionException e) {
                mistakes.addAll(e.mistakes());
            }
        }
        Messages.report(mistakes);
    }

    @Nullable
    HandlerMethod of(Command command) {
        return handlers.get(command);
    }

    private void add(HandlerMethod handler) {
        Method method = handler.method();
        if (method.getReturnType() != void.class && method.getReturnType() != int.class) {
            throw wrong(handler, "handler.return-type", method.getReturnType().getSimpleName());
        }
        if (Modifier.isPrivate(method.getModifiers()) || Modifier.isStatic(method.getModifiers())) {
            throw wrong(handler, "handler.modifier");
        }
        List<Need> parameters = handler.parameters();
        for (Need parameter : parameters) {
            checkKind(handler, parameter);
        }
        for (Command command : commandsOf(handler, parameters)) {
            for (Need parameter : parameters) {
                if (!isAvailable(parameter, command)) {
                    throw wrong(handler, "handler.other-command", command, nameOf(parameter));
                }
            }
            HandlerMethod other = handlers.putIfAbsent(command, handler);
            if (other != null) {
                throw wrong(handler, "handler.twice", command, other.place(), other.beanName());
            }
        }
    }

    private void checkKind(HandlerMethod handler, Need parameter) {
        String key = parameter.key();
        Class<?> declared = parameter.point().getDependencyType();
        Class<?> type = parameter.type().toClass();
        if (declared != type && declared != Optional.class) {
            throw wrong(handler, "handler.parameter", declared.getName());
        }
        if (key != null) {
            String mistake = values.mistake(key, parameter.type());
            if (mistake != null) {
                throw Messages.errorAt(handler.place(), mistake);
            }
        } else if (!Values.class.isAssignableFrom(type) && owners(type).isEmpty()) {
            throw wrong(handler, type.isRecord() ? "handler.unknown-record" : "handler.parameter", type.getName());
        }
    }

    private Set<Command> commandsOf(HandlerMethod handler, List<Need> parameters) {
        String name = handler.commandName();
        if (name != null) {
            return Set.of(CommandTree.named(root, name, handler.place()));
        }
        // The record that is furthest down tells the command; the others may be of those above it.
        Set<Command> deepest = root.commands().isEmpty() ? Set.of(root) : Set.of();
        for (Need parameter : parameters) {
            Class<?> type = parameter.type().toClass();
            if (parameter.key() == null
                    && parameter.isHard()
                    && !isOptionSet(type)
                    && depth(owners(type)) > depth(deepest)) {
                deepest = owners(type);
            }
        }
        if (deepest.isEmpty()) {
            throw wrong(handler, "handler.no-command", root.commands().get(0).name());
        }
        return deepest;
    }

    private boolean isAvailable(Need parameter, Command command) {
        String key = parameter.key();
        Class<?> type = parameter.type().toClass();
        if (!parameter.isHard() || (key == null && Values.class.isAssignableFrom(type))) {
            return true;
        }
        for (Command at : CommandTree.upFrom(command)) {
            boolean has = key == null
                    ? owners(type).contains(at)
                    : at.members(null).contains(key) && ValueSlot.of(at, key).fits(parameter.type());
            if (has) {
                return true;
            }
        }
        return false;
    }

    private Set<Command> owners(Class<?> type) {
        Set<Command> owners = new LinkedHashSet<>();
        for (RecordPlaces places : records) {
            owners.addAll(places.owners(type));
        }
        return owners;
    }

    private boolean isOptionSet(Class<?> type) {
        boolean found = false;
        for (RecordPlaces places : records) {
            found |= places.isOptionSet(type);
        }
        return found;
    }

    private static int depth(Set<Command> commands) {
        int depth = 0;
        for (Command command : commands) {
            depth = Math.max(depth, CommandTree.upFrom(command).size());
        }
        return depth;
    }

    private static String nameOf(Need parameter) {
        String key = parameter.key();
        return key != null
                ? ValueLookup.nameOf(key)
                : parameter.type().toClass().getName();
    }

    private static DefinitionException wrong(HandlerMethod handler, String key, Object... arguments) {
        return Messages.errorAt(handler.place(), Messages.get(key, arguments));
    }
}
