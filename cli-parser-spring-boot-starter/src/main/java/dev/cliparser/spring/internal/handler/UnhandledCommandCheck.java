package dev.cliparser.spring.internal.handler;

import dev.cliparser.Command;
import dev.cliparser.Values;
import dev.cliparser.internal.bridge.CommandTree;
import dev.cliparser.internal.model.RecordTypes;
import dev.cliparser.spring.internal.beans.BeanDependencies;
import dev.cliparser.spring.internal.beans.InjectionSite;
import dev.cliparser.spring.internal.result.BoundCommandLine;
import dev.cliparser.spring.internal.result.RecordOwners;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.springframework.core.ResolvableType;

/** Tells whether anything but a handler or a runner does a command's work. */
record UnhandledCommandCheck(
        List<RecordOwners> places, BoundCommandLine result, Set<Command> withConditionalBeans, HandlerFinder finder) {

    List<Command> among(List<Command> withoutHandler) {
        return withoutHandler.stream()
                .distinct()
                .filter(command -> !isConfigured(command) && !isTakenByABean(command))
                .toList();
    }

    /** Says what the author can do about it. */
    String cure(Command command) {
        for (Object record : result.records()) {
            Class<?> type = record.getClass();
            boolean triesToRun = record instanceof Callable
                    || record instanceof Runnable
                    || !CliHandlerMethod.of("", type).isEmpty();
            if (triesToRun && owns(command, type)) {
                return StarterMessages.get("unhandled.record", type.getSimpleName());
            }
        }
        return StarterMessages.get("unhandled.cure", command.path());
    }

    /** The root's properties hold for all commands, so they tell nothing of one below it. */
    private boolean isConfigured(Command command) {
        boolean found = CommandTree.parametersOf(command).stream().anyMatch(parameter -> parameter.property() != null);
        for (Command at : CommandTree.upFrom(command)) {
            found |= (at.parent() != null || at.equals(command))
                    && (!at.properties().isEmpty() || withConditionalBeans.contains(at));
        }
        return found;
    }

    private boolean isTakenByABean(Command command) {
        for (BeanDependencies bean : finder.availableBeans()) {
            // A bean with handlers takes the whole command line for their sake.
            boolean hasHandlers = finder.methods().stream()
                    .anyMatch(handler -> handler.beanName().equals(bean.name()));
            for (InjectionSite site : bean.sites()) {
                String key = site.key();
                Class<?> type = site.type().toClass();
                boolean takes = key != null
                        ? command.members(null).contains(key)
                        : owns(command, type)
                                || (!hasHandlers && (Values.class.isAssignableFrom(type) || holds(command, type)));
                if (takes) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean owns(Command command, Class<?> type) {
        return places.stream().anyMatch(place -> place.owners(type).contains(command));
    }

    /** Whether this is the record of a command above, which has the command's own inside it. */
    private boolean holds(Command command, Class<?> type) {
        boolean isAbove = CommandTree.upFrom(command).stream().anyMatch(above -> owns(above, type));
        if (!isAbove || !RecordTypes.isRecord(type)) {
            return isAbove;
        }
        for (Field component : RecordTypes.fieldsOf(type)) {
            ResolvableType declared = ResolvableType.forType(component.getGenericType());
            Class<?> inner = (declared.hasGenerics() ? declared.getGeneric() : declared).toClass();
            if (owns(command, inner) || holds(command, inner)) {
                return true;
            }
        }
        return false;
    }
}
