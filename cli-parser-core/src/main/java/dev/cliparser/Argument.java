package dev.cliparser;

import dev.cliparser.internal.model.ParameterSpec;
import java.util.List;
import java.util.Map;

/**
 * A parameter that is given by its place among the words.
 *
 * <pre>{@code
 * Argument<List<Path>> FILES = Argument.builder("files", ValueType.PATH).multiple().build();
 * }</pre>
 *
 * @param <T> the type of the value
 */
public final class Argument<T> extends Parameter<T> {
    private Argument(ParameterSpec settings) {
        super(settings);
    }

    /** Starts an argument whose value is text. */
    public static Builder<String, String> builder(String key) {
        return builder(key, ValueType.STRING);
    }

    /** Starts an argument of the given type. It is required unless it gets a default. */
    public static <E> Builder<E, E> builder(String key, ValueType<E> type) {
        return new Builder<>(new ParameterSpec(key, type));
    }

    /** Whether this takes whatever nothing else takes, unknown options too. */
    public boolean catchAll() {
        return settings.catchAll;
    }

    @Override
    public boolean required() {
        return settings.required != null ? settings.required : settings.defaultValue == null && !settings.catchAll;
    }

    @Override
    public String displayName() {
        return "<" + label() + ">";
    }

    /**
     * Builds an {@link Argument}.
     *
     * @param <E> the type of one value
     * @param <T> the type of the argument's whole value: {@code E}, or a list or map of it
     */
    public static final class Builder<E, T> extends Parameter.Builder<E, Builder<E, T>> {
        Builder(ParameterSpec settings) {
            super(settings);
        }

        /** Takes whatever nothing else takes and {@code match} allows, unknown options too; the value becomes a list. */
        public Builder<E, List<E>> catchAll() {
            promiseList("catchAll");
            settings.catchAll = true;
            return new Builder<>(settings);
        }

        /** Lets this be given many times; the value becomes a list. */
        public Builder<E, List<E>> multiple() {
            promiseList("multiple");
            settings.multiple = true;
            return new Builder<>(settings);
        }

        /** Splits each value at this text; the value becomes a list. */
        public Builder<E, List<E>> separator(String separator) {
            promiseList("separator");
            settings.separator = separator;
            return new Builder<>(settings);
        }

        /** Reads values as {@code key=value}; the value becomes a map. Call this after the methods that make a list. */
        public Builder<E, Map<String, E>> map() {
            settings.map = true;
            return new Builder<>(settings);
        }

        /** Makes the argument. It is checked as a part of its command. */
        public Argument<T> build() {
            return new Argument<>(settings);
        }
    }
}
