package dev.cliparser.spring;

import dev.cliparser.Command;
import dev.cliparser.Values;
import dev.cliparser.annotation.Bound;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliView;
import dev.cliparser.annotation.RecordBinder;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** Tells which commands the records of one binder belong to, and which instance goes with which command entered. */
final class RecordPlaces {
    private final Set<Class<?>> types;
    private final Bound bound;
    private final Map<Class<?>, Set<Command>> owners = new HashMap<>();
    private final Set<Class<?>> optionSets = new HashSet<>();

    RecordPlaces(RecordBinder<?> binder, Bound bound, Command root) {
        this.types = binder.types();
        this.bound = bound;
        CliView view = binder.type().getAnnotation(CliView.class);
        place(binder.type(), view == null ? root : Objects.requireNonNull(root.find(view.value())));
    }

    /** The commands that have a record of this type. */
    Set<Command> owners(Class<?> type) {
        return owners.getOrDefault(type, Set.of());
    }

    /** Whether this is a reusable set of options, which does not stand for any one command. */
    boolean isOptionSet(Class<?> type) {
        return optionSets.contains(type);
    }

    /** The record of one of the commands on {@code line}, which are some of those {@code entered}. */
    @Nullable
    Object find(Class<?> type, List<Values> line, List<Values> entered) {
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
        if (having.size() == 1 && line.contains(having.get(0))) {
            return bound.find(type).orElse(null);
        }
        // If a terminal option left one of a chain's records out, there is no telling whose the others are.
        for (int i = having.size() - 1; i >= 0 && made.size() == having.size(); i--) {
            if (line.contains(having.get(i))) {
                return made.get(i);
            }
        }
        return null;
    }

    private void place(Class<?> record, Command command) {
        own(record, command);
        for (RecordComponent component : record.getRecordComponents()) {
            Class<?> type = component.getType();
            Class<?> element = type == Optional.class || Collection.class.isAssignableFrom(type)
                    ? ResolvableType.forType(component.getGenericType())
                            .getGeneric()
                            .toClass()
                    : type;
            if (type.isRecord() && types.contains(type)) {
                optionSets.add(type);
                place(type, command);
            } else if (element.isSealed() && types.contains(element)) {
                placeSubcommands(element, command);
            }
        }
    }

    private void placeSubcommands(Class<?> sealed, Command parent) {
        for (Class<?> permitted : sealed.getPermittedSubclasses()) {
            if (permitted.isSealed()) {
                placeSubcommands(permitted, parent);
            } else {
                Command command = commandOf(permitted, parent);
                if (command != null) {
                    place(permitted, command);
                }
            }
            for (Command command : List.copyOf(owners(permitted))) {
                own(sealed, command);
            }
        }
    }

    private void own(Class<?> type, Command command) {
        owners.putIfAbsent(type, new LinkedHashSet<>());
        owners(type).add(command);
    }

    private static @Nullable Command commandOf(Class<?> record, Command parent) {
        CliCommand annotation = record.getAnnotation(CliCommand.class);
        if (annotation != null && !annotation.name().isEmpty()) {
            return parent.find(annotation.name());
        }
        for (Command command : parent.commands()) {
            if (letters(command.name()).equalsIgnoreCase(letters(record.getSimpleName()))) {
                return command;
            }
        }
        return null;
    }

    private static String letters(String name) {
        return name.replace("-", "").replace("_", "");
    }
}
