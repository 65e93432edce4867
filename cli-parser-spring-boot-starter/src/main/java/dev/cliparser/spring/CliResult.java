package dev.cliparser.spring;

import dev.cliparser.ParsedArguments;
import dev.cliparser.UsageError;
import dev.cliparser.annotation.Bound;
import dev.cliparser.annotation.CliView;
import dev.cliparser.annotation.RecordBinder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a good line gave: the values, the records, and which records this run does not have. */
final class CliResult {
    private final ParsedArguments parsed;
    private final List<Object> records = new ArrayList<>();
    private final Set<Class<?>> absent = new HashSet<>();
    private final Set<Class<?>> ofLastCommand = new HashSet<>();
    private @Nullable UsageError refusal;

    CliResult(ParsedArguments parsed, List<RecordBinder<?>> binders) {
        this.parsed = parsed;
        for (RecordBinder<?> binder : binders) {
            if (refusal == null) {
                bind(binder);
            }
        }
    }

    ParsedArguments parsed() {
        return parsed;
    }

    /** The error, if a record refused its values. */
    @Nullable
    UsageError refusal() {
        return refusal;
    }

    /** Each record once; those of commands in the order entered. */
    List<Object> records() {
        return records;
    }

    /** Whether this is a type of the command line that this run has no value of. */
    boolean lacks(Class<?> type) {
        return absent.contains(type);
    }

    /** Whether this is the record or a view of the last command entered. */
    boolean belongsToLastCommand(Class<?> type) {
        return ofLastCommand.contains(type);
    }

    /** Says why this run has no such record or value. */
    String explainAbsence(String what) {
        return Messages.get(parsed.isTerminal() ? "absent.terminal" : "absent.not-chosen", what, parsed.command());
    }

    private void bind(RecordBinder<?> binder) {
        Bound bound = binder.bind(parsed);
        refusal = bound.error();
        if (refusal != null) {
            return;
        }
        List<Object> commands = bound.commands();
        for (Object command : commands) {
            add(command);
        }
        if (commands.size() > 1) {
            ofLastCommand.add(commands.get(commands.size() - 1).getClass());
        }
        for (Class<?> type : binder.types()) {
            Object record = bound.find(type).orElse(null);
            if (record == null) {
                absent.add(type);
                continue;
            }
            add(record);
            CliView view = type.getAnnotation(CliView.class);
            if (view != null && parsed.command().equals(parsed.command().root().find(view.value()))) {
                ofLastCommand.add(type);
            }
        }
        // Views may share a nested record, which is there if any of them has it.
        for (Object record : records) {
            absent.removeIf(type -> type.isInstance(record));
        }
    }

    @SuppressWarnings("ReferenceEquality") // A chained command may be given twice with equal values.
    private void add(Object record) {
        for (Object known : records) {
            if (known == record) {
                return;
            }
        }
        records.add(record);
    }
}
