package dev.cliparser.spring;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.Secret;
import dev.cliparser.Values;
import dev.cliparser.internal.text.Suggestions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** Checks and finds the values that {@code @CliValue} asks for. Several commands may have the same key. */
final class ValueLookup {
    private final CliResult result;
    private final List<Values> entered;

    ValueLookup(CliResult result) {
        this(result, result.entered());
    }

    /** Finds values only in some of the commands entered, the last one first. */
    ValueLookup(CliResult result, List<Values> entered) {
        this.result = result;
        this.entered = entered;
    }

    /** How messages name the value under a key. */
    static String nameOf(String key) {
        return "@CliValue(\"" + key + "\")";
    }

    /** What is wrong with asking for this key as this type, on any line; or null. */
    @Nullable
    String mistake(String key, ResolvableType type) {
        List<ValueSlot> slots = slots(key);
        if (slots.isEmpty()) {
            return unknown(key);
        }
        boolean fits = false;
        for (ValueSlot slot : slots) {
            if (slot.fits(type) && slot.mayBeUnset() && type.toClass().isPrimitive()) {
                return Messages.get("value.may-be-unset", key, type, slot.typeName());
            }
            fits |= slot.fits(type);
        }
        return fits
                ? null
                : Messages.get("value.wrong-type", key, type, slots.get(0).typeName());
    }

    /** The value; null if it is unset or this run lacks it. */
    @Nullable
    Object get(String key, ResolvableType type) {
        // Objects that are injected without being beans were not checked at startup.
        String mistake = mistake(key, type);
        if (mistake != null) {
            throw new DefinitionException(mistake);
        }
        Values holder = holder(key, type);
        if (holder == null) {
            return null;
        }
        return type.toClass() == Secret.class ? holder.get(key, Secret.class) : holder.get(key, Object.class);
    }

    /** Whether the key's command was not chosen, or the line was let through without a required value. */
    boolean lacks(String key, ResolvableType type) {
        return holder(key, type) == null;
    }

    @Nullable
    String whyAbsent(String key, ResolvableType type) {
        return lacks(key, type) ? result.explainAbsence(nameOf(key)) : null;
    }

    /** Whether the last command entered is the only one with this key. */
    boolean belongsToLastCommand(String key) {
        List<ValueSlot> slots = slots(key);
        return slots.size() == 1 && slots.get(0).command().equals(result.lastCommand());
    }

    private @Nullable Values holder(String key, ResolvableType type) {
        for (int i = entered.size() - 1; i >= 0; i--) {
            Values values = entered.get(i);
            if (values.keys().contains(key)
                    && ValueSlot.of(values.command(), key).fits(type)) {
                return result.mayBeIncomplete() && isMissing(key, values) ? null : values;
            }
        }
        return null;
    }

    /** A refused value is missing too, even if it has a default. */
    private static boolean isMissing(String key, Values values) {
        return values.command().needs(key)
                ? values.source(key) == null
                : !ValueSlot.of(values.command(), key).mayBeUnset() && values.get(key, Object.class) == null;
    }

    private List<ValueSlot> slots(String key) {
        List<ValueSlot> slots = new ArrayList<>();
        for (Command command : CommandTree.all(result.lastCommand().root())) {
            if (command.members(null).contains(key)) {
                slots.add(ValueSlot.of(command, key));
            }
        }
        return slots;
    }

    private String unknown(String key) {
        List<String> keys = CommandTree.all(result.lastCommand().root()).stream()
                .flatMap(command -> command.members(null).stream())
                .toList();
        String nearest = Suggestions.of(key, keys);
        return nearest != null ? Messages.get("value.misspelt", key, nearest) : Messages.get("value.unknown", key);
    }
}
