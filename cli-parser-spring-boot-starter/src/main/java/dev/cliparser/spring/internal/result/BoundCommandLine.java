package dev.cliparser.spring.internal.result;

import dev.cliparser.Command;
import dev.cliparser.Outcome;
import dev.cliparser.ParsedArguments;
import dev.cliparser.UsageError;
import dev.cliparser.UsageException;
import dev.cliparser.Values;
import dev.cliparser.annotation.Bound;
import dev.cliparser.annotation.CliView;
import dev.cliparser.annotation.RecordBinder;
import dev.cliparser.spring.internal.support.StarterMessages;
import dev.cliparser.spring.internal.validation.ConstraintDetector;
import dev.cliparser.spring.internal.validation.InvalidRecords;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a command line gave: the values, the records, and which records this run does not have. */
public final class BoundCommandLine {
    private final Outcome outcome;
    private final List<Values> entered;
    private final List<Object> records = new ArrayList<>();
    private final Set<Class<?>> absent = new HashSet<>();
    private final Set<Class<?>> ofLastCommand = new HashSet<>();
    private final Map<RecordBinder<?>, Bound> bounds = new LinkedHashMap<>();
    private final Set<Object> invalid = Collections.newSetFromMap(new IdentityHashMap<>());

    /** By identity, since a chained command may be given twice with equal values. */
    private final Set<Object> added = Collections.newSetFromMap(new IdentityHashMap<>());

    private @Nullable UsageError rejection;

    /** Of a command line that has errors, it takes what can be had: the complete records and the defaults. */
    public BoundCommandLine(Outcome outcome, List<RecordBinder<?>> binders) {
        this.outcome = outcome;
        this.entered = outcome.analysis().commands();
        absent.addAll(isPartial() ? List.of(ParsedArguments.class, Values.class) : List.of());
        for (RecordBinder<?> binder : binders) {
            if (!(outcome instanceof ParsedArguments parsed)) {
                Bound bound = binder.bind(outcome.analysis());
                invalid.addAll(InvalidRecords.among(
                        bound, ConstraintDetector.violations(binder, bound).keySet()));
                take(binder, bound);
            } else if (rejection == null) {
                Bound bound = binder.bind(parsed);
                rejection = bound.error() != null ? bound.error() : validate(binder, bound, parsed);
                take(binder, bound);
            }
        }
    }

    public Outcome outcome() {
        return outcome;
    }

    /** Whether startup goes on although the command line has errors. */
    public boolean isPartial() {
        return !(outcome instanceof ParsedArguments);
    }

    /** Whether required values and subcommands may be missing. */
    public boolean mayBeIncomplete() {
        return mayDoNothing() || hasTerminalCommand();
    }

    private boolean hasTerminalCommand() {
        return entered.stream().anyMatch(values -> values.command().terminal());
    }

    /** Whether the chosen command's work may be left undone, since the command line did not ask for it in full. */
    public boolean mayDoNothing() {
        return !(outcome instanceof ParsedArguments parsed) || parsed.isTerminal();
    }

    /** The values of the root, and then of each command entered. */
    public List<Values> entered() {
        return entered;
    }

    public Command lastCommand() {
        return entered.get(entered.size() - 1).command();
    }

    /** The error, if a record rejected its values. */
    public @Nullable UsageError rejection() {
        return rejection;
    }

    /** Each record once; those of commands in the order entered. */
    public List<Object> records() {
        return records;
    }

    /** Whether this is a type of the command line that this run has no value of. */
    public boolean lacks(Class<?> type) {
        return absent.contains(type);
    }

    /** Whether this is the record or a view of the last command entered. */
    public boolean belongsToLastCommand(Class<?> type) {
        return ofLastCommand.contains(type);
    }

    /** Says why this run has no such record or value. */
    public String explainAbsence(String what) {
        if (isPartial()) {
            return StarterMessages.get("absent.partial", what, lastCommand());
        }
        return StarterMessages.get(
                mayDoNothing()
                        ? "absent.terminal"
                        : hasTerminalCommand() ? "absent.terminal-command" : "absent.not-chosen",
                what,
                lastCommand());
    }

    /** Where each binder's records belong. It takes reflection, so it is worked out only when asked for. */
    public List<RecordOwners> places() {
        List<RecordOwners> places = new ArrayList<>();
        for (Map.Entry<RecordBinder<?>, Bound> entry : bounds.entrySet()) {
            places.add(new RecordOwners(
                    entry.getKey(), entry.getValue(), lastCommand().root()));
        }
        return places;
    }

    private static @Nullable UsageError validate(RecordBinder<?> binder, Bound bound, ParsedArguments parsed) {
        Map<Object, List<UsageException>> violations = ConstraintDetector.violations(binder, bound);
        if (violations.isEmpty()) {
            return null;
        }
        List<UsageException> errors = new ArrayList<>();
        for (Object record : bound.records()) {
            errors.addAll(violations.getOrDefault(record, List.of()));
        }
        return parsed.refuse(errors.toArray(new UsageException[0]));
    }

    private void take(RecordBinder<?> binder, Bound bound) {
        bounds.put(binder, bound);
        List<Object> commands = bound.commands();
        for (Object command : commands) {
            add(command);
        }
        if (commands.size() > 1) {
            ofLastCommand.add(commands.get(commands.size() - 1).getClass());
        }
        for (Class<?> type : binder.types()) {
            Object record = bound.find(type).orElse(null);
            if (record == null || invalid.contains(record)) {
                absent.add(type);
                continue;
            }
            add(record);
            // Reading an annotation is slow, and without subcommands no view can belong to another command.
            CliView view = entered.size() == 1 ? null : type.getAnnotation(CliView.class);
            if (view != null && lastCommand().equals(lastCommand().root().find(view.value()))) {
                ofLastCommand.add(type);
            }
        }
        // Views may share a nested record, which is there if any of them has it.
        for (Object record : records) {
            absent.removeIf(type -> type.isInstance(record));
        }
    }

    private void add(Object record) {
        if (!invalid.contains(record) && added.add(record)) {
            records.add(record);
        }
    }
}
