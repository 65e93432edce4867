package dev.cliparser.internal.grammar;

import dev.cliparser.Match;
import dev.cliparser.ValueType;
import dev.cliparser.internal.convert.ParameterConverter;
import dev.cliparser.internal.model.ParameterSpec;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something in a command that has a key and a value: a parameter, a literal or a group. Only {@code internal.compile}
 * writes to it.
 */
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

    /** Whether the synopsis refers to this slot. If so, the matcher decides where it is allowed and required. */
    public boolean inPattern;

    /** Whether the command's own container has a value for this slot, and not only a group's. */
    public boolean atTop = true;

    /** Whether every path through the synopsis, or through the enclosing group, includes this slot. */
    public boolean onEveryPath;

    /** The converted default, if it is the same for every parse. */
    public @Nullable Object constantDefault;

    /** Whether the resolver must visit this slot even if it was not given on the command line. */
    public boolean resolvedIfAbsent;

    /** Whether this slot is the target of a {@code requires}, or on either side of a {@code conflicts} or {@code overrides}. */
    public boolean related;

    public List<Slot> requires = List.of();
    public List<Slot> conflicts = List.of();

    /** The options that this one overrides, or that override it. */
    public List<Slot> rivals = List.of();

    /** Whether this is a member of a group that repeats. */
    public boolean inRepeatedGroup;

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

    /** Whether every occurrence adds to the value. */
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
