package dev.cliparser;

import dev.cliparser.internal.model.ParameterSpec;
import java.util.List;
import java.util.Map;

/**
 * A positional argument: a parameter that is known by its place on the command line, and not by a name.
 *
 * <pre>{@code
 * Argument<List<Path>> FILES = Argument.builder("files", ValueType.PATH).multiple().build();
 * }</pre>
 *
 * @param <T> the type of the value
 */
public final class Argument<T> extends Parameter<T> {
    private Argument(ParameterSpec spec, ParameterCallbacks callbacks) {
        super(spec, callbacks);
    }

    /** Starts an argument whose value is text. */
    public static Builder<String, String> builder(String key) {
        return builder(key, ValueType.STRING);
    }

    /** Starts an argument of the given type. It is required unless it gets a default. */
    public static <E> Builder<E, E> builder(String key, ValueType<E> type) {
        return new Builder<>(new ParameterSpec(key, type, false), new ParameterCallbacks());
    }

    /** Returns whether this takes every argument that no other parameter takes, unknown options too. */
    public boolean catchAll() {
        return spec.catchAll;
    }

    @Override
    public boolean required() {
        return spec.isRequired();
    }

    @Override
    public String displayName() {
        return spec.displayName();
    }

    /**
     * Builds an {@link Argument}.
     *
     * @param <E> the type of one value
     * @param <T> the type of the argument's whole value: {@code E}, or a list or map of it
     */
    public static final class Builder<E, T> extends Parameter.Builder<E, Builder<E, T>> {
        Builder(ParameterSpec spec, ParameterCallbacks callbacks) {
            super(spec, callbacks);
        }

        /**
         * Takes whatever nothing else takes and {@code match} allows, unknown options too; the value becomes a list.
         */
        public Builder<E, List<E>> catchAll() {
            promiseList("catchAll");
            spec.catchAll = true;
            return new Builder<>(spec, callbacks);
        }

        /** Lets this be given many times; the value becomes a list. */
        public Builder<E, List<E>> multiple() {
            promiseList("multiple");
            spec.multiple = true;
            return new Builder<>(spec, callbacks);
        }

        /** Splits each value at this text; the value becomes a list. */
        public Builder<E, List<E>> separator(String separator) {
            promiseList("separator");
            spec.separator = separator;
            return new Builder<>(spec, callbacks);
        }

        /** Reads values as {@code key=value}; the value becomes a map. Call this after the methods that make a list. */
        public Builder<E, Map<String, E>> map() {
            spec.map = true;
            return new Builder<>(spec, callbacks);
        }

        /** Makes the argument. It is checked as a part of its command. */
        public Argument<T> build() {
            return new Argument<>(spec, callbacks);
        }
    }
}
