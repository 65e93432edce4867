package dev.cliparser.spring.internal.output;

import dev.cliparser.Command;
import dev.cliparser.help.Terminal;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;

/**
 * Prints what a tool's handler has returned.
 *
 * @param beans null in a run without a context
 */
public record ResultPrinter(
        Command root, boolean asJson, @Nullable ListableBeanFactory beans) {

    public void print(@Nullable Object result) {
        Object value = result instanceof Optional<?> optional ? optional.orElse(null) : result;
        if (value instanceof Stream<?> rows) {
            printRows(rows).run();
        } else if (value instanceof Iterable<?> rows && ResultTypes.hasRows(value.getClass())) {
            printRows(StreamSupport.stream(rows.spliterator(), false)).run();
        } else {
            format().single(value);
        }
    }

    /** Returns what marks the rows as whole. */
    public Runnable printRows(Stream<?> stream) {
        Format format = format();
        try (Stream<?> rows = stream) {
            // An iterator would gather all that one step of a flatMap gives.
            rows.sequential().forEachOrdered(row -> {
                if (Thread.currentThread().isInterrupted()) {
                    throw new IllegalStateException(new InterruptedException());
                }
                format.row(row);
            });
        } catch (RuntimeException failure) {
            format.end(false);
            throw failure;
        }
        return () -> format.end(true);
    }

    private Format format() {
        Jackson jackson = Jackson.find(beans);
        boolean onTerminal = Terminal.out().isTerminal();
        return asJson
                ? new JsonFormat(Objects.requireNonNull(jackson), onTerminal)
                : new TextFormat(root, new Fields(jackson), onTerminal);
    }
}
