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
 * Creates a record, and the records nested in it, from parsed command lines. The record either has {@link CliCommand}
 * or is a view, which reads the values of any definition by component name. A binder is immutable and can be shared
 * between threads.
 *
 * <pre>{@code
 * record Settings(String name, int count) {}
 * Optional<Settings> settings = RecordBinder.of(Settings.class, command).bind(parsed).find(Settings.class);
 * }</pre>
 *
 * @param <R> the type of the outermost record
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
     * Creates a binder, after checking that the record can hold the values of the definition.
     *
     * @param type the record class
     * @param root the root command of the definition that will be parsed
     * @throws DefinitionException if the record does not fit, listing each component that has no parameter, has the
     *     wrong type, or could be null without allowing it
     */
    public static <R> RecordBinder<R> of(Class<R> type, Command root) {
        return of(type, root, new ValueTypeResolver(null));
    }

    /**
     * Creates a binder as {@link #of(Class, Command)} does, with further value types.
     *
     * @param extraTypes returns the value type for a class that has no built-in one, or null to fall back on the
     *     class's own factory method or constructor
     * @throws DefinitionException if the record does not fit the definition
     */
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

    /** Returns the class of the outermost record. */
    public Class<R> type() {
        return type;
    }

    /**
     * Returns the types that {@link Bound#find} can look up: the outermost record, its sets of options, its subcommands
     * and their sealed interfaces. A set of options that is used twice by a command and its ancestors is left out,
     * since its type is ambiguous.
     */
    public Set<Class<?>> types() {
        return types;
    }

    /**
     * Returns the commands whose values fill records of the given type, in declaration order. The set is empty if the
     * type is not one of {@link #types()}.
     */
    public Set<Command> commandsOf(Class<?> recordType) {
        Set<Command> commands = new LinkedHashSet<>();
        if (types.contains(recordType)) {
            plan.collectCommands(recordType, command, commands);
        }
        return Collections.unmodifiableSet(commands);
    }

    /**
     * Creates the records for a successful parse.
     *
     * <p>An {@code IllegalArgumentException} or {@code UsageException} from a record's constructor is reported by
     * {@link Bound#error()}. Any other exception from a constructor propagates to the caller.
     */
    public Bound bind(ParsedArguments parsed) {
        return new Bound(fill(parsed.commands()), types, parsed);
    }

    /**
     * Creates the records for which a command line has enough values, whether or not it is valid. A value that the
     * parser rejected counts as not given. {@link Bound#error()} is always null for the result.
     */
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
        for (ComponentModel.Subcommands subcommands : model.subcommands()) {
            all.addAll(subcommands.interfaces());
            for (RecordModel child : subcommands.models()) {
                collectCommand(child, new HashSet<>(onLine), all, ambiguous);
            }
        }
    }

    private static void collectSets(
            RecordModel model, Set<Class<?>> onLine, Set<Class<?>> all, Set<Class<?>> ambiguous) {
        (onLine.add(model.type()) ? all : ambiguous).add(model.type());
        for (ComponentModel part : model.parts()) {
            // Most parts are values, which are ruled out without loading another class.
            if (!(part instanceof ComponentModel.Value) && part instanceof ComponentModel.OptionSet set) {
                collectSets(set.model(), onLine, all, ambiguous);
            }
        }
    }
}
