package dev.cliparser.annotation;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.Inputs;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Prompter;
import dev.cliparser.UsageError;
import dev.cliparser.ValueType;
import dev.cliparser.annotation.internal.definition.CommandFactory;
import dev.cliparser.annotation.internal.metadata.AnnotationAttributes;
import dev.cliparser.annotation.internal.metadata.AnnotationReader;
import dev.cliparser.annotation.internal.model.RecordErrors;
import dev.cliparser.annotation.internal.model.RecordIntrospector;
import dev.cliparser.annotation.internal.model.RecordModel;
import dev.cliparser.annotation.internal.model.ValueTypeResolver;
import dev.cliparser.internal.bridge.CompiledCommands;
import dev.cliparser.internal.terminal.ConfirmsLater;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A command-line parser that is declared by a {@link CliCommand} record. It is immutable and can be shared between
 * threads.
 *
 * <pre>{@code
 * Greet greet = RecordCommand.of(Greet.class).parseOrExit(args);
 * }</pre>
 *
 * @param <R> the type of the root command's record
 */
public final class RecordCommand<R> {
    private final Command command;
    private final RecordBinder<R> binder;

    private RecordCommand(Class<R> type, ValueTypeResolver types) {
        RecordErrors errors = new RecordErrors();
        RecordIntrospector reader = new RecordIntrospector(types, errors);
        RecordModel model = reader.readRoot(type);
        if (!model.command().isPresent()) {
            errors.add(model.location(), "record.not-a-command");
        }
        String path = reader.viewedPath(model);
        this.command = CommandFactory.write(model, types, errors);
        this.binder = new RecordBinder<>(type, model, command, path, errors);
    }

    /**
     * Builds the definition from a record and the records nested in it.
     *
     * @throws DefinitionException if the type is not a {@link CliCommand} record or its declaration is invalid; the
     *     exception lists the definition errors, each with its record and component
     */
    public static <R> RecordCommand<R> of(Class<R> type) {
        return new RecordCommand<>(type, new ValueTypeResolver(null));
    }

    /**
     * Builds the definition as {@link #of(Class)} does, with further value types.
     *
     * @param extraTypes returns the value type for a class that has no built-in one, or null to fall back on the
     *     class's own factory method or constructor
     * @throws DefinitionException if the type is not a {@link CliCommand} record or its declaration is invalid
     */
    public static <R> RecordCommand<R> of(Class<R> type, Function<Class<?>, @Nullable ValueType<?>> extraTypes) {
        return new RecordCommand<>(type, new ValueTypeResolver(extraTypes));
    }

    /** Returns whether the type has {@link CliCommand}. A record without it is a view, which defines nothing. */
    public static boolean isDeclaredBy(Class<?> type) {
        return new AnnotationReader().read(type, AnnotationAttributes.COMMAND).isPresent();
    }

    /** Returns the definition that the record declares, to parse with or to generate help from. */
    public Command command() {
        return command;
    }

    /**
     * Returns a builder that holds a copy of the definition. To create records for the changed definition, pass the
     * built command to {@link RecordBinder#of(Class, Command)}.
     */
    public Command.Builder toBuilder() {
        return command.toBuilder();
    }

    /**
     * Returns the binder that creates the records from a parse of {@link #command()}. Use it in place of
     * {@link #parseOrExit} where the JVM must not exit.
     */
    public RecordBinder<R> binder() {
        return binder;
    }

    /**
     * Parses the arguments of a {@code main} method and returns the record.
     *
     * <p>For a help request, a version request or a usage error, this prints the text and exits the JVM, as
     * {@link Command#parseOrExit} does. An {@code IllegalArgumentException} or {@code UsageException} from a record's
     * constructor is a usage error too.
     *
     * @throws DefinitionException if a terminal option or command was given and a value that the record needs is missing
     */
    public R parseOrExit(String... args) {
        boolean confirms = asksForConfirmation(command);
        ParsedArguments parsed = confirms
                ? command.parse(List.of(args), Inputs.system().withPrompter(ConfirmsLater.of(true)))
                        .orExit()
                : command.parseOrExit(args);
        Bound bound = binder.bind(parsed);
        UsageError error = bound.error();
        if (error != null) {
            error.orExit();
        }
        Optional<R> record = bound.find(binder.type());
        if (record.isEmpty()) {
            RecordErrors errors = new RecordErrors();
            errors.add(binder.type().getSimpleName(), "record.terminal");
            throw errors.toException();
        }
        if (confirms && CompiledCommands.confirm(parsed, Prompter.terminal()) instanceof UsageError refusal) {
            refusal.orExit();
        }
        return record.get();
    }

    private static boolean asksForConfirmation(Command command) {
        boolean found = command.confirm() != null;
        for (Command child : command.commands()) {
            found |= asksForConfirmation(child);
        }
        return found;
    }
}
