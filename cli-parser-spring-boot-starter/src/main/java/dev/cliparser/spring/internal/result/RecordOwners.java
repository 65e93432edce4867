package dev.cliparser.spring.internal.result;

import dev.cliparser.Command;
import dev.cliparser.Values;
import dev.cliparser.annotation.Bound;
import dev.cliparser.annotation.RecordBinder;
import dev.cliparser.internal.model.RecordTypes;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which commands the records of one binder belong to, and which instance goes with which command entered. */
public final class RecordOwners {
    private final Bound bound;
    private final Map<Class<?>, Set<Command>> owners = new HashMap<>();
    private final Set<Class<?>> optionSets = new HashSet<>();

    RecordOwners(RecordBinder<?> binder, Bound bound, Command root) {
        this.bound = bound;
        for (Class<?> type : binder.types()) {
            Set<Command> commands = new LinkedHashSet<>();
            for (Command command : binder.commandsOf(type)) {
                // A binder reads by path, so the command line may come from a copy of its definition.
                commands.add(Objects.requireNonNull(root.find(command.path())));
            }
            owners.put(type, commands);
            if (RecordTypes.isRecord(type)) {
                for (Field component : RecordTypes.fieldsOf(type)) {
                    if (binder.types().contains(component.getType()) && RecordTypes.isRecord(component.getType())) {
                        optionSets.add(component.getType());
                    }
                }
            }
        }
    }

    /** The commands that have a record of this type. */
    public Set<Command> owners(Class<?> type) {
        return owners.getOrDefault(type, Set.of());
    }

    /** Whether this is a reusable set of options, which does not stand for any one command. */
    public boolean isOptionSet(Class<?> type) {
        return optionSets.contains(type);
    }

    /** The record of one of the commands on {@code path}, which are some of those {@code entered}. */
    public @Nullable Object find(Class<?> type, List<Values> path, List<Values> entered) {
        List<Values> having = new ArrayList<>();
        for (Values values : entered) {
            if (owners(type).contains(values.command())) {
                having.add(values);
            }
        }
        List<Object> made = new ArrayList<>();
        for (Object record : isOptionSet(type) ? bound.records() : bound.commands()) {
            if (type.isInstance(record)) {
                made.add(record);
            }
        }
        if (having.size() == 1 && path.contains(having.get(0))) {
            return bound.find(type).orElse(null);
        }
        // If a terminal option left one of a chain's records out, there is no telling whose the others are.
        for (int i = having.size() - 1; i >= 0 && made.size() == having.size(); i--) {
            if (path.contains(having.get(i))) {
                return made.get(i);
            }
        }
        return null;
    }
}
