package dev.cliparser.internal.grammar;

import dev.cliparser.Match;
import dev.cliparser.ValueType;
import dev.cliparser.internal.convert.ParameterConverter;
import dev.cliparser.internal.model.ParameterSpec;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A key of a command that can hold a value: a parameter, a literal word or a group. Only the check writes to it. */
public final class Slot {
    public final CompiledCommand scope;
    public final int index;
    public final String key;
    public final @Nullable ParameterSpec parameter;
    public final @Nullable ParameterSpec option;

    /** Null for a literal or a group, and for a parameter whose definition is wrong. */
    public @Nullable ParameterConverter reader;

    /** A group's members. */
    public @Nullable SlotLayout shape;

    public boolean list;

    /** Whether a synopsis names this, so that the matcher says where it is allowed and required. */
    public boolean inPattern;

    /** Whether this has a value in its command's own object, and not only in a group's. */
    public boolean atTop = true;

    /** Whether every path through the pattern, or through its group's, has this. */
    public boolean onEveryPath;

    /** The converted default, if it is the same for every parse. */
    public @Nullable Object constantDefault;

    /** Whether there is work to do even if this was not typed. */
    public boolean resolvedUntyped;

    /** Whether some option requires this or conflicts with it, or this with some other. */
    public boolean related;

    public List<Slot> requires = List.of();
    public List<Slot> conflicts = List.of();

    Slot(CompiledCommand scope, int index, String key, @Nullable ParameterSpec parameter) {
        this.scope = scope;
        this.index = index;
        this.key = key;
        this.parameter = parameter;
        this.option = parameter != null && parameter.isOption ? parameter : null;
        this.list = parameter != null && parameter.isList();
    }

    public ParameterSpec parameter() {
        return Objects.requireNonNull(parameter);
    }

    public ParameterSpec option() {
        return Objects.requireNonNull(option);
    }

    public ParameterConverter reader() {
        return Objects.requireNonNull(reader);
    }

    public SlotLayout shape() {
        return Objects.requireNonNull(shape);
    }

    public boolean isGroup() {
        return shape != null;
    }

    public boolean isLiteral() {
        return parameter == null && shape == null;
    }

    public boolean isCatchAll() {
        return parameter != null && parameter.catchAll;
    }

    public boolean isMap() {
        return parameter != null && parameter.map;
    }

    public boolean isSecret() {
        return parameter != null && parameter.isSecret();
    }

    public boolean hasPrompt() {
        return parameter != null && parameter.prompt != null;
    }

    public boolean isHidden() {
        return parameter != null && parameter.hidden;
    }

    public boolean isCount() {
        return parameter != null && parameter.type == ValueType.COUNT;
    }

    /** Whether the whole value is one true or false. */
    public boolean isBoolean() {
        return parameter != null && parameter.type == ValueType.BOOLEAN && !list && !parameter.map;
    }

    /** Whether every use adds to the value. */
    public boolean accumulates() {
        return parameter != null && (parameter.isMultiple() || isCount());
    }

    public boolean allows(String word) {
        Match match = parameter == null ? null : parameter.match;
        return match == null || match.test(word);
    }

    /** The value when no source has one. */
    public @Nullable Object absentValue() {
        if (list) {
            return List.of();
        }
        if (isMap()) {
            return Map.of();
        }
        if (isCount()) {
            return 0;
        }
        return (isBoolean() || isLiteral()) ? Boolean.FALSE : null;
    }

    /** Neighbouring slots get neighbouring buckets, which spares a walk over a large pattern most cache misses. */
    @Override
    public int hashCode() {
        return scope.hashCode() + index;
    }

    /** How messages name this. */
    @Override
    public String toString() {
        return parameter != null ? parameter.displayName() : isGroup() ? "<" + key + ">" : key;
    }
}
