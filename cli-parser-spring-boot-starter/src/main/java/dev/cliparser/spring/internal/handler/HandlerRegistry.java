package dev.cliparser.spring.internal.handler;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.DefinitionException.Mistake;
import dev.cliparser.Values;
import dev.cliparser.internal.bridge.CommandTree;
import dev.cliparser.internal.model.RecordTypes;
import dev.cliparser.spring.internal.beans.InjectionSite;
import dev.cliparser.spring.internal.definition.ToolOptions;
import dev.cliparser.spring.internal.output.ResultTypes;
import dev.cliparser.spring.internal.result.BoundCommandLine;
import dev.cliparser.spring.internal.result.CliValueResolver;
import dev.cliparser.spring.internal.result.RecordOwners;
import dev.cliparser.spring.internal.result.ValueDescriptor;
import dev.cliparser.spring.internal.startup.CliRun;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the handlers, whichever command was chosen, and knows each command's one. */
final class HandlerRegistry {
    private final Command root;
    private final List<RecordOwners> records;
    private final CliValueResolver values;
    private final Map<Command, CliHandlerMethod> handlers = new HashMap<>();

    HandlerRegistry(List<CliHandlerMethod> methods, BoundCommandLine result, List<RecordOwners> records, CliRun run) {
        this.root = result.lastCommand().root();
        this.records = records;
        this.values = new CliValueResolver(result);
        List<Mistake> errors = new ArrayList<>();
        for (CliHandlerMethod method : methods) {
            try {
                add(method, run);
            } catch (DefinitionException e) {
                errors.addAll(e.mistakes());
            }
        }
        ToolOptions tool = run.tool();
        String noJson = tool != null && tool.hasJson() ? ResultTypes.objectionToJson() : null;
        if (tool != null && noJson != null) {
            errors.add(new Mistake(List.of(), -1, tool.application().getName(), noJson));
        }
        StarterMessages.report(errors);
    }

    @Nullable
    CliHandlerMethod of(Command command) {
        return handlers.get(command);
    }

    private void add(CliHandlerMethod handler, CliRun run) {
        String objection = HandlerSignature.objectionTo(handler, run);
        if (objection != null) {
            throw new DefinitionException(List.of(new Mistake(List.of(), -1, handler.place(), objection)));
        }
        List<InjectionSite> parameters = handler.parameters();
        parameters.removeIf(handler::takesEnvironment);
        for (InjectionSite parameter : parameters) {
            checkKind(handler, parameter);
        }
        for (Command command : commandsOf(handler, parameters)) {
            for (InjectionSite parameter : parameters) {
                if (!isAvailable(parameter, command)) {
                    throw wrong(handler, "handler.other-command", command, nameOf(parameter));
                }
            }
            CliHandlerMethod other = handlers.putIfAbsent(command, handler);
            if (other != null) {
                throw wrong(handler, "handler.twice", command, other.place(), other.beanName());
            }
        }
    }

    private void checkKind(CliHandlerMethod handler, InjectionSite parameter) {
        String key = parameter.key();
        Class<?> declared = parameter.point().getDependencyType();
        Class<?> type = parameter.type().toClass();
        String misfit = handler.needsContext() ? "handler.parameter" : "no-context.parameter";
        if (declared != type && declared != Optional.class && !declared.isPrimitive()) {
            throw wrong(handler, misfit, declared.getName());
        }
        if (key != null) {
            String definitionError = values.definitionError(key, parameter.type());
            if (definitionError != null) {
                throw new DefinitionException(List.of(new Mistake(List.of(), -1, handler.place(), definitionError)));
            }
        } else if (!Values.class.isAssignableFrom(type) && owners(type).isEmpty()) {
            throw wrong(handler, RecordTypes.isRecord(type) ? "handler.unknown-record" : misfit, type.getName());
        }
    }

    private Set<Command> commandsOf(CliHandlerMethod handler, List<InjectionSite> parameters) {
        String name = handler.commandName();
        if (name != null) {
            return Set.of(StarterMessages.commandAt(root, name, handler.place()));
        }
        // The record that is furthest down tells the command; the others may be of those above it.
        Set<Command> deepest = root.commands().isEmpty() ? Set.of(root) : Set.of();
        for (InjectionSite parameter : parameters) {
            Class<?> type = parameter.type().toClass();
            if (parameter.key() == null
                    && parameter.isRequired()
                    && records.stream().noneMatch(owners -> owners.isOptionSet(type))
                    && depth(owners(type)) > depth(deepest)) {
                deepest = owners(type);
            }
        }
        if (deepest.isEmpty()) {
            throw wrong(handler, "handler.no-command", root.commands().get(0).name());
        }
        return deepest;
    }

    private boolean isAvailable(InjectionSite parameter, Command command) {
        String key = parameter.key();
        Class<?> type = parameter.type().toClass();
        if (!parameter.isRequired() || (key == null && Values.class.isAssignableFrom(type))) {
            return true;
        }
        for (Command at : CommandTree.upFrom(command)) {
            boolean has = key == null
                    ? owners(type).contains(at)
                    : at.members(null).contains(key)
                            && ValueDescriptor.of(at, key).fits(parameter.type());
            if (has) {
                return true;
            }
        }
        return false;
    }

    private Set<Command> owners(Class<?> type) {
        Set<Command> owners = new LinkedHashSet<>();
        for (RecordOwners places : records) {
            owners.addAll(places.owners(type));
        }
        return owners;
    }

    private static int depth(Set<Command> commands) {
        int depth = 0;
        for (Command command : commands) {
            depth = Math.max(depth, CommandTree.upFrom(command).size());
        }
        return depth;
    }

    private static String nameOf(InjectionSite parameter) {
        String key = parameter.key();
        return key != null
                ? CliValueResolver.nameOf(key)
                : parameter.type().toClass().getName();
    }

    private static DefinitionException wrong(CliHandlerMethod handler, String key, Object... arguments) {
        return StarterMessages.errorAt(handler.place(), key, arguments);
    }
}
