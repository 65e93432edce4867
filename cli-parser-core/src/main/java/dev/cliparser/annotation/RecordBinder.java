package dev.cliparser.annotation;

import dev.cliparser.Analysis;
import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.ParsedArguments;
import dev.cliparser.ValueType;
import dev.cliparser.Values;
import dev.cliparser.annotation.internal.binding.BindingPlan;
import dev.cliparser.annotation.internal.binding.BindingPlanner;
import dev.cliparser.annotation.internal.binding.RecordInstantiator;
import dev.cliparser.annotation.internal.model.ComponentModel;
import dev.cliparser.annotation.internal.model.RecordErrors;
import dev.cliparser.annotation.internal.model.RecordIntrospector;
import dev.cliparser.annotation.internal.model.RecordModel;
import dev.cliparser.annotation.internal.model.ValueTypeResolver;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Fills a record, and those below it, from the lines of one definition. The record is a {@link CliCommand}, or else a
 * view, which reads any definition by component name. A binder is immutable and can be shared between threads.
 *
 * <pre>{@code
 * record Settings(String name, int count) {}
 * Optional<Settings> settings = RecordBinder.of(Settings.class, command).bind(parsed).find(Settings.class);
 * }</pre>
 *
 * @param <R> the record
 */
public final class RecordBinder<R> {
    private final Class<R> type;
    private final BindingPlan plan;
    private final Command command;
    private final Set<Class<?>> types;

    RecordBinder(Class<R> type, RecordModel model, Command root, String path, RecordErrors errors) {
        BindingPlanner planner = new BindingPlanner(!model.command().isPresent(), errors);
        Command command = planner.descend(root, path, model.location());
        if (command == null) {
            throw errors.toException();
        }
        this.type = type;
        this.plan = planner.plan(model, command);
        this.command = command;
        errors.throwIfAny();
        Set<Class<?>> all = new LinkedHashSet<>();
        Set<Class<?>> ambiguous = new HashSet<>();
        collectCommand(model, new HashSet<>(), all, ambiguous);
        all.removeAll(ambiguous);
        this.types = Collections.unmodifiableSet(all);
    }

    /**
     * Checks a record against the final definition.
     *
     * @throws DefinitionException with every component that has no parameter, has the wrong type, or could be null
     */
    public static <R> RecordBinder<R> of(Class<R> type, Command root) {
        return of(type, root, new ValueTypeResolver(null));
    }

    /** The same with more types: the function is asked for each class that the core does not know, before factories. */
    public static <R> RecordBinder<R> of(
            Class<R> type, Command root, Function<Class<?>, @Nullable ValueType<?>> extraTypes) {
        return of(type, root, new ValueTypeResolver(extraTypes));
    }

    private static <R> RecordBinder<R> of(Class<R> type, Command root, ValueTypeResolver types) {
        RecordErrors errors = new RecordErrors();
        RecordIntrospector reader = new RecordIntrospector(types, errors);
        RecordModel model = reader.readRoot(type);
        return new RecordBinder<>(type, model, root, reader.viewedPath(model), errors);
    }

    /** The record. */
    public Class<R> type() {
        return type;
    }

    /**
     * What {@link Bound#find} can give: the record, its sets of options, subcommands and sealed interfaces. A set that
     * one command and those above it use twice is left out, since its type does not tell which is meant.
     */
    public Set<Class<?>> types() {
        return types;
    }

    /** The commands whose values fill one of the {@link #types()}, in the records' order; none for any other type. */
    public Set<Command> commandsOf(Class<?> recordType) {
        Set<Command> commands = new LinkedHashSet<>();
        if (types.contains(recordType)) {
            plan.collectCommands(recordType, command, commands);
        }
        return Collections.unmodifiableSet(commands);
    }

    /**
     * Makes the records for a good line. An {@code IllegalArgumentException} or {@code UsageException} from a
     * constructor becomes {@link Bound#error()}; any other exception is thrown on.
     */
    public Bound bind(ParsedArguments parsed) {
        return new Bound(fill(parsed.commands()), types, parsed);
    }

    /** Makes the records that a line, good or bad, has the values for. A refused value counts as not given. */
    public Bound bind(Analysis analysis) {
        return new Bound(fill(analysis.commands()), types, null);
    }

    private RecordInstantiator fill(List<Values> frames) {
        RecordInstantiator instantiator = new RecordInstantiator(frames);
        instantiator.fillEach(plan, command.path());
        return instantiator;
    }

    private static void collectCommand(
            RecordModel model, Set<Class<?>> onLine, Set<Class<?>> all, Set<Class<?>> ambiguous) {
        collectSets(model, onLine, all, ambiguous);
        for (ComponentModel part : model.parts()) {
            if (part instanceof ComponentModel.Subcommands subcommands) {
                all.addAll(subcommands.interfaces());
                for (RecordModel child : subcommands.models()) {
                    collectCommand(child, new HashSet<>(onLine), all, ambiguous);
                }
            }
        }
    }

    private static void collectSets(
            RecordModel model, Set<Class<?>> onLine, Set<Class<?>> all, Set<Class<?>> ambiguous) {
        (onLine.add(model.type()) ? all : ambiguous).add(model.type());
        for (ComponentModel part : model.parts()) {
            if (part instanceof ComponentModel.OptionSet set) {
                collectSets(set.model(), onLine, all, ambiguous);
            }
        }
    }
}
