package dev.cliparser.internal.model;

import dev.cliparser.Arity;
import dev.cliparser.Completer;
import dev.cliparser.Exists;
import dev.cliparser.Match;
import dev.cliparser.Parameter;
import dev.cliparser.Problem;
import dev.cliparser.ValueType;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The keys of a parameter. A builder changes its own instance; a built parameter keeps a copy that nobody changes. */
public final class ParameterSpec implements Cloneable {
    public final String key;
    public ValueType<?> type;

    public @Nullable String description;

    public @Nullable String label;

    public @Nullable String section;

    public boolean hidden;

    public @Nullable Boolean required;

    public @Nullable List<String> defaultValue;

    public @Nullable String env;

    public @Nullable String property;

    public boolean multiple;

    public @Nullable String separator;

    public boolean map;
    public List<String> choices = List.of();

    public @Nullable String min;

    public @Nullable String max;

    public @Nullable String pattern;

    public @Nullable Exists exists;

    public @Nullable Match match;

    public boolean greedy;
    public boolean joinable;
    public boolean secret;

    public @Nullable String deprecated;

    public @Nullable String radix;

    public @Nullable String format;

    public @Nullable String prompt;

    public @Nullable Completer completer;

    public List<Consumer<Object>> valueCallbacks = List.of();

    public @Nullable Function<Problem, String> problemHandler;

    public List<String> names = List.of();

    public @Nullable Arity arity;

    public @Nullable String implicit;

    public boolean attached;
    public boolean needsSeparator;
    public boolean negatable;
    public boolean global;
    public List<String> requires = List.of();
    public List<String> conflicts = List.of();
    public boolean terminal;

    public boolean catchAll;

    /** The parameter that this is an edited or translated copy of, and that remains a key of its value. */
    public @Nullable Parameter<?> original;

    /** The builder call that promised a Java type which the other keys contradict. */
    public @Nullable String mistypedBy;

    public ParameterSpec(String key, ValueType<?> type) {
        this.key = key;
        this.type = type;
    }

    public ParameterSpec copy() {
        try {
            return (ParameterSpec) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
