package dev.cliparser;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The keys of a parameter. A builder changes its own instance; a built parameter keeps a copy that nobody changes. */
final class ParameterSettings implements Cloneable {
    final String key;
    ValueType<?> type;

    @Nullable
    String description;

    @Nullable
    String label;

    @Nullable
    String section;

    boolean hidden;

    @Nullable
    Boolean required;

    @Nullable
    List<String> defaultValue;

    @Nullable
    String env;

    @Nullable
    String property;

    boolean multiple;

    @Nullable
    String separator;

    boolean map;
    List<String> choices = List.of();

    @Nullable
    String min;

    @Nullable
    String max;

    @Nullable
    String pattern;

    @Nullable
    Exists exists;

    @Nullable
    Match match;

    boolean greedy;
    boolean joinable;
    boolean secret;

    @Nullable
    String deprecated;

    @Nullable
    String radix;

    @Nullable
    String format;

    @Nullable
    String prompt;

    @Nullable
    Completer completer;

    List<Consumer<Object>> valueCallbacks = List.of();

    @Nullable
    Function<Problem, String> problemHandler;

    List<String> names = List.of();

    @Nullable
    Arity arity;

    @Nullable
    String implicit;

    boolean attached;
    boolean needsSeparator;
    boolean negatable;
    boolean global;
    List<String> requires = List.of();
    List<String> conflicts = List.of();
    boolean terminal;

    boolean catchAll;

    /** The parameter that this is an edited or translated copy of, and that remains a key of its value. */
    @Nullable
    Parameter<?> original;

    /** The builder call that promised a Java type which the other keys contradict. */
    @Nullable
    String mistypedBy;

    ParameterSettings(String key, ValueType<?> type) {
        this.key = key;
        this.type = type;
    }

    ParameterSettings copy() {
        try {
            return (ParameterSettings) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
