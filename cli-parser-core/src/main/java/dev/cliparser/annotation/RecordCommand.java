package dev.cliparser.annotation;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.UsageError;
import dev.cliparser.ValueType;
import dev.cliparser.annotation.internal.definition.CommandFactory;
import dev.cliparser.annotation.internal.metadata.AnnotationReader;
import dev.cliparser.annotation.internal.model.RecordErrors;
import dev.cliparser.annotation.internal.model.RecordIntrospector;
import dev.cliparser.annotation.internal.model.RecordModel;
import dev.cliparser.annotation.internal.model.ValueTypeResolver;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The command line that a {@link CliCommand} record declares. It is immutable and can be shared between threads.
 *
 * <pre>{@code
 * Greet greet = RecordCommand.of(Greet.class).parseOrExit(args);
 * }</pre>
 *
 * @param <R> the record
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
        this.command = CommandFactory.write(model, errors);
        this.binder = new RecordBinder<>(type, model, command, path, errors);
    }

    /**
     * Reads and checks a record and those below it.
     *
     * @throws DefinitionException with every mistake, each located by record and component
     */
    public static <R> RecordCommand<R> of(Class<R> type) {
        return new RecordCommand<>(type, new ValueTypeResolver(null));
    }

    /** The same with more types: the function is asked for each class that the core does not know, before factories. */
    public static <R> RecordCommand<R> of(Class<R> type, Function<Class<?>, @Nullable ValueType<?>> extraTypes) {
        return new RecordCommand<>(type, new ValueTypeResolver(extraTypes));
    }

    /** Whether a record has {@link CliCommand}, and so is a definition and not a view. */
    public static boolean isDeclaredBy(Class<?> type) {
        return new AnnotationReader().read(type, CliCommand.class).isPresent();
    }

    /** The definition. */
    public Command command() {
        return command;
    }

    /** Starts from a copy of the definition. {@link RecordBinder#of} binds the records to what is built from it. */
    public Command.Builder toBuilder() {
        return command.toBuilder();
    }

    /** What fills the records from a line of {@link #command()}, for a caller that must not exit. */
    public RecordBinder<R> binder() {
        return binder;
    }

    /**
     * Parses for a plain {@code main}, as {@link Command#parseOrExit} does, and makes the record. Values that a
     * constructor refuses are a usage error too.
     *
     * @throws DefinitionException if a terminal option left a component without the value that it needs
     */
    public R parseOrExit(String... args) {
        Bound bound = binder.bind(command.parseOrExit(args));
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
        return record.get();
    }
}
