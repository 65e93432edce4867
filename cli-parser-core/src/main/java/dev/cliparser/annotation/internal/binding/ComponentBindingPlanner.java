package dev.cliparser.annotation.internal.binding;

import dev.cliparser.Command;
import dev.cliparser.Converter;
import dev.cliparser.Parameter;
import dev.cliparser.ValueType;
import dev.cliparser.annotation.internal.model.ComponentModel;
import dev.cliparser.annotation.internal.model.ComponentType;
import dev.cliparser.annotation.internal.model.NamingConventions;
import dev.cliparser.annotation.internal.model.RecordErrors;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds a component's parameter, and checks that the component can hold its value after any successful parse. */
final class ComponentBindingPlanner {
    private final Map<Command, Map<String, @Nullable Parameter<?>>> keysByCommand = new HashMap<>();
    private final boolean view;
    private final RecordErrors errors;

    ComponentBindingPlanner(boolean view, RecordErrors errors) {
        this.view = view;
        this.errors = errors;
    }

    @Nullable
    ComponentBinding plan(ComponentModel.Value part, BindingScope scope) {
        Command command = scope.command();
        if (view) {
            checkDefinesNothing(part);
        }
        if (errors.isFaulty(part.location())) {
            return null;
        }
        List<String> known = new ArrayList<>();
        for (String group : scope.groups()) {
            String key = find(part, command.members(group), command, known);
            if (key != null) {
                return check(part, key, command, scope);
            } else if (!view) {
                errors.add(part.location(), "record.not-in-pattern", part.key(), group);
                return null;
            }
        }
        for (Command owner = command; owner != null; owner = owner.parent()) {
            boolean grouped = !owner.groups().isEmpty();
            String key =
                    find(part, grouped ? owner.members(null) : keysOf(owner).keySet(), owner, known);
            if (key != null) {
                return check(part, key, owner, scope);
            }
        }
        for (String group : command.groups().keySet()) {
            if (find(part, command.members(group), command, known) != null) {
                errors.add(part.location(), "record.key-in-group", part.key(), group);
                return null;
            }
        }
        if (part.isUnsealedInterface() && !command.commands().isEmpty()) {
            errors.add(
                    part.location(),
                    "record.unsealed",
                    part.componentType().element.getSimpleName());
            return null;
        }
        String below = declarerBelow(command, part.key());
        errors.add(
                part.location(),
                below != null
                        ? new DeferredMessage("record.key-below", part.key(), below)
                        : new DeferredMessage("record.unknown-key", command, part.key()).suggesting(part.key(), known));
        return null;
    }

    /**
     * Returns the one of {@code keys} that the component's key matches, or null. Keys that do not match are added to
     * {@code known}, for suggestions.
     */
    private @Nullable String find(
            ComponentModel.Value part, Collection<String> keys, Command owner, List<String> known) {
        if (keysOf(owner).containsKey(part.key()) && keys.contains(part.key())) {
            return part.key();
        }
        for (String key : keys) {
            if (keysOf(owner).containsKey(key)) {
                if (NamingConventions.dashed(key).replace('.', '-').equals(part.key())) {
                    return key;
                }
                known.add(key);
            }
        }
        return null;
    }

    private @Nullable ComponentBinding check(ComponentModel.Value part, String key, Command owner, BindingScope scope) {
        Parameter<?> parameter = keysOf(owner).get(key);
        ComponentType componentType = part.componentType();
        ValueType<?> type = parameter == null ? ValueType.BOOLEAN : parameter.type();
        boolean list = parameter != null && parameter.isList();
        boolean map = parameter != null && parameter.map();
        boolean fits = ComponentBinding.fits(type.javaType(), componentType.element);
        Converter<?> converter =
                fits && !(view && part.attributes().isNonDefault("converter")) ? null : converter(part, type);
        if (list != componentType.isList() || map != componentType.isMap() || (!fits && converter == null)) {
            String element = type.javaType().getSimpleName();
            String whole = list ? "List<" + element + ">" : map ? "Map<String, " + element + ">" : element;
            errors.add(part.location(), "record.wrong-type", key, type, whole);
            return null;
        }
        boolean needed = parameter != null && (scope.generated() ? part.isRequired() : owner.needs(key));
        ComponentBinding binding = new ComponentBinding(part, key, parameter, needed, converter);
        if (parameter != null && componentType.isSingle() && !componentType.showsAbsence()) {
            boolean isSwitch = type == ValueType.BOOLEAN || type == ValueType.COUNT;
            if (ComponentBinding.canLackValue(parameter)) {
                errors.add(part.location(), "record.value-optional", parameter.displayName());
            } else if (!isSwitch && !binding.needed() && parameter.defaultValue() == null) {
                String mistake = view || owner.synopsis().isEmpty() ? "record.could-be-null" : "record.pattern-skips";
                errors.add(part.location(), mistake, parameter.displayName());
            }
        }
        if (parameter != null && converter != null && type == ValueType.STRING) {
            checkDeclaredTexts(binding, parameter);
        }
        return binding;
    }

    /**
     * Only strings and sizes (as a number of bytes) can be converted again. Other values have lost their original form.
     */
    private static @Nullable Converter<?> converter(ComponentModel.Value part, ValueType<?> from) {
        ValueType<?> to = part.type();
        boolean readable = from == ValueType.STRING
                || (from == ValueType.SIZE && !part.componentType().element.isEnum());
        return to != null && readable ? to.converter() : null;
    }

    /** A choice or default that the component rejects is a definition error, and must not surface as a usage error. */
    private void checkDeclaredTexts(ComponentBinding binding, Parameter<?> parameter) {
        List<String> texts = new ArrayList<>(parameter.choices());
        List<String> defaults = parameter.defaultValue();
        if (texts.isEmpty() && defaults != null && parameter.separator() == null && !parameter.map()) {
            texts.addAll(defaults);
        }
        for (String text : texts) {
            try {
                binding.convertOne(text);
            } catch (Exception e) {
                errors.add(
                        binding.part().location(),
                        "record.text-refused",
                        parameter.displayName(),
                        parameter.secret() ? Texts.MASK : text,
                        binding.part().componentType().element.getSimpleName());
            }
        }
    }

    private void checkDefinesNothing(ComponentModel.Value part) {
        for (String name : new TreeSet<>(part.attributes().nonDefaultNames())) {
            if (!name.equals("key") && !name.equals("converter")) {
                errors.add(part.location(), "record.view-defines", name);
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

    /** A command's own keys. A literal word has no parameter. */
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
            }
            keysByCommand.put(command, keys);
        }
        return keys;
    }
}
