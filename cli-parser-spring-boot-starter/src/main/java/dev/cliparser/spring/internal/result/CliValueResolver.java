package dev.cliparser.spring.internal.result;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.Secret;
import dev.cliparser.Values;
import dev.cliparser.internal.bridge.CommandTree;
import dev.cliparser.internal.text.Suggestions;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/**
 * Checks and finds the values that {@code @CliValue} asks for. Several commands may have the same key.
 *
 * @param entered the commands to look in, the last one first
 */
public record CliValueResolver(BoundCommandLine result, List<Values> entered) {

    public CliValueResolver(BoundCommandLine result) {
        this(result, result.entered());
    }

    /** How messages name the value under a key. */
    public static String nameOf(String key) {
        return "@CliValue(\"" + key + "\")";
    }

    /** What is wrong with asking for this key as this type, on any command line; or null. */
    public @Nullable String definitionError(String key, ResolvableType type) {
        List<ValueDescriptor> descriptors = descriptorsOf(key);
        if (descriptors.isEmpty()) {
            return unknown(key);
        }
        boolean fits = false;
        for (ValueDescriptor descriptor : descriptors) {
            if (descriptor.fits(type)
                    && descriptor.mayBeUnset()
                    && type.toClass().isPrimitive()) {
                return StarterMessages.get("value.may-be-unset", key, type, descriptor.typeName());
            }
            fits |= descriptor.fits(type);
        }
        return fits
                ? null
                : StarterMessages.get(
                        "value.wrong-type", key, type, descriptors.get(0).typeName());
    }

    /** The value; null if it is unset or this run lacks it. */
    public @Nullable Object get(String key, ResolvableType type) {
        // Objects that are injected without being beans were not checked at startup.
        String definitionError = definitionError(key, type);
        if (definitionError != null) {
            throw new DefinitionException(definitionError);
        }
        Values holder = holder(key, type);
        if (holder == null) {
            return null;
        }
        return type.toClass() == Secret.class ? holder.get(key, Secret.class) : holder.get(key, Object.class);
    }

    /** Whether the key's command was not chosen, or the command line was let through without a required value. */
    public boolean lacks(String key, ResolvableType type) {
        return holder(key, type) == null;
    }

    /** False also for a switch that is off and a list that is empty just because nothing gives them a value. */
    public boolean hasSource(String key, ResolvableType type) {
        Values holder = holder(key, type);
        return holder != null && holder.source(key) != null;
    }

    public @Nullable String whyAbsent(String key, ResolvableType type) {
        return lacks(key, type) ? result.explainAbsence(nameOf(key)) : null;
    }

    /** Whether the last command entered is the only one with this key. */
    public boolean belongsToLastCommand(String key) {
        List<ValueDescriptor> descriptors = descriptorsOf(key);
        return descriptors.size() == 1 && descriptors.get(0).command().equals(result.lastCommand());
    }

    private @Nullable Values holder(String key, ResolvableType type) {
        for (int i = entered.size() - 1; i >= 0; i--) {
            Values values = entered.get(i);
            if (values.keys().contains(key)
                    && ValueDescriptor.of(values.command(), key).fits(type)) {
                return result.mayBeIncomplete() && isMissing(key, values) ? null : values;
            }
        }
        return null;
    }

    /** A rejected value is missing too, even if it has a default. */
    private static boolean isMissing(String key, Values values) {
        return values.command().needs(key)
                ? values.source(key) == null
                : !ValueDescriptor.of(values.command(), key).mayBeUnset() && values.get(key, Object.class) == null;
    }

    private List<ValueDescriptor> descriptorsOf(String key) {
        List<ValueDescriptor> descriptors = new ArrayList<>();
        for (Command command : CommandTree.all(result.lastCommand().root())) {
            if (command.members(null).contains(key)) {
                descriptors.add(ValueDescriptor.of(command, key));
            }
        }
        return descriptors;
    }

    private String unknown(String key) {
        List<String> keys = CommandTree.all(result.lastCommand().root()).stream()
                .flatMap(command -> command.members(null).stream())
                .toList();
        String nearest = Suggestions.of(key, keys);
        return nearest != null
                ? StarterMessages.get("value.misspelt", key, nearest)
                : StarterMessages.get("value.unknown", key);
    }
}
