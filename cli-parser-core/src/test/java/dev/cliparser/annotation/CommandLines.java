package dev.cliparser.annotation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.Outcome;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Problem;
import dev.cliparser.UsageError;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Runs lines, written with spaces between the arguments, against records. */
final class CommandLines {
    private CommandLines() {}

    static Outcome parse(Command command, String line) {
        return command.parse(line.isEmpty() ? List.of() : List.of(line.split(" ", -1)), Map.of());
    }

    static ParsedArguments good(Command command, String line) {
        Outcome outcome = parse(command, line);
        assertThat(outcome).isInstanceOf(ParsedArguments.class);
        return (ParsedArguments) outcome;
    }

    static Bound bind(Class<?> type, String line) {
        RecordCommand<?> records = RecordCommand.of(type);
        return records.binder().bind(good(records.command(), line));
    }

    static Bound view(Class<?> type, Command command, String line) {
        return RecordBinder.of(type, command).bind(good(command, line));
    }

    static <R> R read(Class<R> type, String line) {
        Bound bound = bind(type, line);
        assertThat(bound.error()).isNull();
        return bound.find(type).orElseThrow();
    }

    static List<Problem> errors(Class<?> type, String line) {
        Outcome outcome = parse(RecordCommand.of(type).command(), line);
        UsageError error =
                outcome instanceof UsageError usage ? usage : bind(type, line).error();
        assertThat(error).isNotNull();
        return error.errors();
    }

    static Problem error(Class<?> type, String line) {
        List<Problem> errors = errors(type, line);
        assertThat(errors).hasSize(1);
        return errors.get(0);
    }

    /** Each mistake as "location: message". */
    static List<String> mistakes(ThrowingCallable definition) {
        DefinitionException thrown = catchThrowableOfType(DefinitionException.class, definition);
        assertThat(thrown).isNotNull();
        return thrown.mistakes().stream()
                .map(mistake -> mistake.location() + ": " + mistake.message())
                .toList();
    }
}
