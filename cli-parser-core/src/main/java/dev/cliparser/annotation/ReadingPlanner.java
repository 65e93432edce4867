package dev.cliparser.annotation;

import dev.cliparser.Command;
import dev.cliparser.Converter;
import dev.cliparser.Parameter;
import dev.cliparser.ValueType;
import dev.cliparser.internal.text.Phrase;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds a component's parameter, and checks that the component can hold whatever a good line gives it. */
final class ReadingPlanner {
    private final Map<Command, Map<String, @Nullable Parameter<?>>> keysByCommand = new HashMap<>();
    private final boolean view;
    private final Mistakes mistakes;

    ReadingPlanner(boolean view, Mistakes mistakes) {
        this.view = view;
        this.mistakes = mistakes;
    }

    @Nullable
    Reading plan(Part.Value part, Command command) {
        if (view) {
            checkDefinesNothing(part);
        }
        if (mistakes.isFaulty(part.location())) {
            return null;
        }
        List<String> known = new ArrayList<>();
        for (Command owner = command; owner != null; owner = owner.parent()) {
            Map<String, @Nullable Parameter<?>> keys = keysOf(owner);
            if (keys.containsKey(part.key())) {
                return check(part, part.key(), keys.get(part.key()), owner);
            }
            for (String key : keys.keySet()) {
                if (Names.dashed(key).replace('.', '-').equals(part.key())) {
                    return check(part, key, keys.get(key), owner);
                }
                known.add(key);
            }
        }
        String below = declarerBelow(command, part.key());
        mistakes.add(
                part.location(),
                below != null
                        ? new Phrase("record.key-below", part.key(), below)
                        : new Phrase("record.unknown-key", command, part.key()).suggesting(part.key(), known));
        return null;
    }

    private @Nullable Reading check(Part.Value part, String key, @Nullable Parameter<?> parameter, Command owner) {
        Holder holder = part.holder();
        ValueType<?> type = parameter == null ? ValueType.BOOLEAN : parameter.type();
        boolean list = parameter != null && parameter.isList();
        boolean map = parameter != null && parameter.map();
        boolean fits = Reading.fits(type.javaType(), holder.element);
        Converter<?> converter = fits && !(view && part.attributes().has("converter")) ? null : converter(part, type);
        if (list != holder.isList() || map != holder.isMap() || (!fits && converter == null)) {
            String element = type.javaType().getSimpleName();
            String whole = list ? "List<" + element + ">" : map ? "Map<String, " + element + ">" : element;
            mistakes.add(part.location(), "record.wrong-type", key, type, whole);
            return null;
        }
        Reading reading = new Reading(part, key, parameter, parameter != null && owner.needs(key), converter);
        if (parameter != null && holder.isSingle() && !holder.showsAbsence()) {
            boolean isSwitch = type == ValueType.BOOLEAN || type == ValueType.COUNT;
            if (Reading.canLackValue(parameter)) {
                mistakes.add(part.location(), "record.value-optional", parameter.displayName());
            } else if (!isSwitch && !reading.needed() && parameter.defaultValue() == null) {
                mistakes.add(part.location(), "record.could-be-null", parameter.displayName());
            }
        }
        if (parameter != null && converter != null && type == ValueType.STRING) {
            checkDeclaredTexts(reading, parameter);
        }
        return reading;
    }

    /** Text is as typed, and a size is its number of bytes; any other value has lost the form that it was typed in. */
    private static @Nullable Converter<?> converter(Part.Value part, ValueType<?> from) {
        ValueType<?> to = part.type();
        boolean readable = from == ValueType.STRING
                || (from == ValueType.SIZE && !part.holder().element.isEnum());
        return to != null && readable ? to.converter() : null;
    }

    /** A text that the definition itself offers must not turn into the user's error. */
    private void checkDeclaredTexts(Reading reading, Parameter<?> parameter) {
        List<String> texts = new ArrayList<>(parameter.choices());
        List<String> defaults = parameter.defaultValue();
        if (texts.isEmpty() && defaults != null && parameter.separator() == null && !parameter.map()) {
            texts.addAll(defaults);
        }
        for (String text : texts) {
            try {
                reading.convertOne(text);
            } catch (Exception e) {
                mistakes.add(
                        reading.part().location(),
                        "record.text-refused",
                        parameter.displayName(),
                        parameter.secret() ? Texts.MASK : text,
                        reading.part().holder().element.getSimpleName());
            }
        }
    }

    private void checkDefinesNothing(Part.Value part) {
        for (String name : new TreeSet<>(part.attributes().names())) {
            if (!name.equals("key") && !name.equals("converter")) {
                mistakes.add(part.location(), "record.view-defines", name);
                return;
            }
        }
    }

    private @Nullable String declarerBelow(Command command, String key) {
        for (Command child : command.commands()) {
            String path = keysOf(child).containsKey(key) ? child.path() : declarerBelow(child, key);
            if (path != null) {
                return path;
            }
        }
        return null;
    }

    /** A command's own keys. A literal word has no parameter; what is in a group has no value outside it. */
    private Map<String, @Nullable Parameter<?>> keysOf(Command command) {
        Map<String, @Nullable Parameter<?>> keys = keysByCommand.get(command);
        if (keys == null) {
            keys = new LinkedHashMap<>();
            for (Parameter<?> option : command.options()) {
                keys.put(option.key(), option);
            }
            for (Parameter<?> argument : command.arguments()) {
                keys.put(argument.key(), argument);
            }
            if (!command.synopsis().isEmpty() || !command.groups().isEmpty()) {
                for (String literal : command.literals()) {
                    keys.put(literal, null);
                }
                keys.keySet().retainAll(command.members(null));
            }
            keysByCommand.put(command, keys);
        }
        return keys;
    }
}
