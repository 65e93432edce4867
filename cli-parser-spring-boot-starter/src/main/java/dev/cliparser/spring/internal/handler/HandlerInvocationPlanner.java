package dev.cliparser.spring.internal.handler;

import dev.cliparser.Command;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Values;
import dev.cliparser.spring.internal.beans.InjectionSite;
import dev.cliparser.spring.internal.result.BoundCommandLine;
import dev.cliparser.spring.internal.result.CliValueResolver;
import dev.cliparser.spring.internal.result.RecordOwners;
import dev.cliparser.spring.internal.startup.CliRun;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeConverter;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;

/** Works out which handlers a command line calls, in which order and with what. */
record HandlerInvocationPlanner(
        BoundCommandLine result, List<RecordOwners> records, TypeConverter converter, Environment environment) {
    /** The arguments are in the order of the method's parameters. {@code absent} has the indexes of those with no source. */
    record Call(CliHandlerMethod handler, List<@Nullable Object> arguments, Set<Integer> absent) {}

    /** The calls in order, and the chosen commands that have no handler. */
    record Plan(List<Call> calls, List<Command> withoutHandler) {}

    /** Checks all handlers. None is called for a command line that has errors. */
    static Plan of(List<CliHandlerMethod> methods, CliRun run, TypeConverter converter) {
        BoundCommandLine result = Objects.requireNonNull(run.result());
        // Placing the records takes reflection, which an application without handlers need not wait for.
        HandlerInvocationPlanner calls = new HandlerInvocationPlanner(
                result, methods.isEmpty() ? List.of() : result.places(), converter, run.environment());
        HandlerRegistry registry = new HandlerRegistry(methods, result, calls.records, run);
        return result.isPartial() ? new Plan(List.of(), List.of()) : calls.plan(registry);
    }

    /** Whether each chosen command has one of these handlers, whatever errors the command line has. */
    static boolean handleAll(List<CliHandlerMethod> methods, BoundCommandLine result, CliRun run) {
        HandlerRegistry registry = new HandlerRegistry(methods, result, result.places(), run);
        return pathsIn(result.entered()).stream().allMatch(path -> depthOfHandler(path, registry) > 0);
    }

    /** For each chosen command, the values from the root down to it. */
    private static List<List<Values>> pathsIn(List<Values> entered) {
        List<List<Values>> paths = new ArrayList<>();
        for (int i = 0; i < entered.size(); i++) {
            if (i + 1 == entered.size()
                    || !entered.get(i)
                            .command()
                            .equals(entered.get(i + 1).command().parent())) {
                paths.add(leadingTo(i, entered));
            }
        }
        return paths;
    }

    private Plan plan(HandlerRegistry registry) {
        Plan plan = new Plan(new ArrayList<>(), new ArrayList<>());
        Set<Values> handled = new HashSet<>();
        for (List<Values> path : pathsIn(result.entered())) {
            int depth = depthOfHandler(path, registry);
            if (depth == 0) {
                plan.withoutHandler().add(path.get(path.size() - 1).command());
            } else if (handled.add(path.get(depth - 1))) {
                CliHandlerMethod handler =
                        Objects.requireNonNull(registry.of(path.get(depth - 1).command()));
                Call call = call(handler, path.subList(0, depth), path);
                if (call != null) {
                    plan.calls().add(call);
                }
            }
        }
        return plan;
    }

    /** How many commands of a path lead to the one whose handler runs; 0 if none does. */
    private static int depthOfHandler(List<Values> path, HandlerRegistry registry) {
        for (int depth = path.size(); depth > 0; depth--) {
            Command command = path.get(depth - 1).command();
            CliHandlerMethod handler = registry.of(command);
            // The handler of a command that can stand alone is meant for just that. One without a context could not
            // know whether a bean handles the subcommand.
            if (handler != null && (depth == path.size() || (!command.commandOptional() && handler.needsContext()))) {
                return depth;
            }
        }
        return 0;
    }

    /** Null if a terminal option left out something that the handler needs. */
    private @Nullable Call call(CliHandlerMethod handler, List<Values> own, List<Values> path) {
        List<@Nullable Object> arguments = new ArrayList<>();
        Set<Integer> absent = new HashSet<>();
        for (InjectionSite parameter : handler.parameters()) {
            String key = parameter.key();
            CliValueResolver values = new CliValueResolver(result, parameter.isRequired() ? own : path);
            Object argument = key == null
                    ? find(parameter.type().toClass(), own.get(own.size() - 1), path)
                    : values.get(key, parameter.type());
            if (parameter.isRequired() && (key == null ? argument == null : values.lacks(key, parameter.type()))) {
                if (result.mayDoNothing() || !result.mayBeIncomplete()) {
                    return null;
                }
                String what = key == null ? parameter.type().toClass().getSimpleName() : CliValueResolver.nameOf(key);
                throw StarterMessages.errorAt(handler.place(), "handler.terminal", result.explainAbsence(what));
            }
            if (argument != null
                    && !ClassUtils.isAssignableValue(parameter.type().toClass(), argument)) {
                argument =
                        converter.convertIfNecessary(argument, parameter.type().toClass());
            }
            if (argument == null || (key != null && !values.hasSource(key, parameter.type()))) {
                absent.add(arguments.size());
            }
            boolean optional = parameter.point().getDependencyType() == Optional.class;
            arguments.add(optional ? Optional.ofNullable(argument) : argument);
        }
        return new Call(handler, arguments, absent);
    }

    private @Nullable Object find(Class<?> type, Values own, List<Values> path) {
        if (Values.class.isAssignableFrom(type)) {
            return type == ParsedArguments.class ? result.outcome() : own;
        }
        if (Environment.class.isAssignableFrom(type)) {
            return environment;
        }
        for (RecordOwners places : records) {
            Object record = places.find(type, path, result.entered());
            if (record != null) {
                return record;
            }
        }
        return null;
    }

    /**
     * The values of one command entered and of those above it, the root's first. A chain's other links are left out.
     */
    private static List<Values> leadingTo(int index, List<Values> entered) {
        List<Values> path = new ArrayList<>();
        Command wanted = entered.get(index).command();
        for (int i = index; i >= 0 && wanted != null; i--) {
            if (entered.get(i).command().equals(wanted)) {
                path.add(0, entered.get(i));
                wanted = wanted.parent();
            }
        }
        return path;
    }
}
