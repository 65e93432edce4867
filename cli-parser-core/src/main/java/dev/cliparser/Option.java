package dev.cliparser;

import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.text.Texts;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A parameter that is given by name.
 *
 * <pre>{@code
 * Option<Integer> PORT = Option.builder("port", ValueType.INT).names("-p", "--port").defaultValue("8080").build();
 * }</pre>
 *
 * @param <T> the type of the value
 */
public final class Option<T> extends Parameter<T> {
    private final List<String> names;

    private Option(ParameterSpec settings) {
        super(settings);
        this.names = settings.names.isEmpty() ? List.of("--" + settings.key) : settings.names;
    }

    /** Starts an option whose value is text. */
    public static Builder<String, String> builder(String key) {
        return builder(key, ValueType.STRING);
    }

    /** Starts an option of the given type. Its name is {@code --key} until {@link Builder#names} is called. */
    public static <E> Builder<E, E> builder(String key, ValueType<E> type) {
        return new Builder<>(new ParameterSpec(key, type));
    }

    /** The literal spellings. */
    public List<String> names() {
        return names;
    }

    /** The value of a use that brings none. */
    public @Nullable String implicit() {
        return settings.implicit;
    }

    /** Whether a value counts only in the same argument as the name, as is so with {@code implicit} and no arity. */
    public boolean attached() {
        return settings.attached || (settings.implicit != null && settings.arity == null);
    }

    /** Whether {@code -ofile} is refused, so that it takes {@code -o=file} or {@code -o file}. */
    public boolean needsSeparator() {
        return settings.needsSeparator;
    }

    /** Whether {@code --no-NAME} sets this to false. */
    public boolean negatable() {
        return settings.negatable;
    }

    /** Whether subcommands accept this too. */
    public boolean global() {
        return settings.global;
    }

    /** The keys of the parameters that must have a value when this has one. */
    public List<String> requires() {
        return settings.requires;
    }

    /** The keys of the parameters that cannot be given together with this. */
    public List<String> conflicts() {
        return settings.conflicts;
    }

    /** Whether using this lifts every check for something missing, as help does. */
    public boolean terminal() {
        return settings.terminal;
    }

    /** How many values one use takes from the line: none for a switch. */
    public Arity arity() {
        if (settings.arity != null) {
            return settings.arity;
        }
        boolean takesText = settings.map || settings.separator != null;
        if ((settings.type == ValueType.BOOLEAN && !takesText) || settings.type == ValueType.COUNT) {
            return Arity.NONE;
        }
        return settings.implicit != null ? Arity.OPTIONAL : Arity.ONE;
    }

    @Override
    public boolean required() {
        return Boolean.TRUE.equals(settings.required);
    }

    /** The first name that begins with {@code --}, or else the first of the longest. */
    @Override
    public String displayName() {
        return Texts.plainest(names);
    }

    /**
     * Builds an {@link Option}.
     *
     * @param <E> the type of one value
     * @param <T> the type of the option's whole value: {@code E}, or a list or map of it
     */
    public static final class Builder<E, T> extends Parameter.Builder<E, Builder<E, T>> {
        Builder(ParameterSpec settings) {
            super(settings);
        }

        /** Sets the literal spellings: {@code -v}, {@code --verbose}, {@code /v}, {@code +x}. */
        public Builder<E, T> names(String... names) {
            settings.names = List.of(names);
            return this;
        }

        /** Sets the value of a use that brings none. Without an arity, a value then counts only when attached. */
        public Builder<E, T> implicit(String text) {
            settings.implicit = text;
            return this;
        }

        /** Demands that the value is in the same argument as the name. */
        public Builder<E, T> attached() {
            settings.attached = true;
            return this;
        }

        /** Refuses {@code -ofile}. */
        public Builder<E, T> needsSeparator() {
            settings.needsSeparator = true;
            return this;
        }

        /** Adds {@code --no-NAME} to a boolean. */
        public Builder<E, T> negatable() {
            settings.negatable = true;
            return this;
        }

        /** Lets subcommands accept this too. */
        public Builder<E, T> global() {
            settings.global = true;
            return this;
        }

        /** Names, by key, the parameters that must have a value when this has one. */
        public Builder<E, T> requires(String... keys) {
            settings.requires = List.of(keys);
            return this;
        }

        /** Names, by key, the parameters that cannot be given together with this. */
        public Builder<E, T> conflicts(String... keys) {
            settings.conflicts = List.of(keys);
            return this;
        }

        /** Lifts every check for something missing when this is used, as help does. */
        public Builder<E, T> terminal() {
            settings.terminal = true;
            return this;
        }

        /** Sets an arity of at most one, which keeps the value's type: {@link Arity#OPTIONAL} or {@link Arity#ONE}. */
        public Builder<E, T> arity(Arity arity) {
            settings.arity = arity;
            if (arity.max() > 1) {
                settings.mistypedBy = "arity";
            }
            return this;
        }

        /** Takes from {@code min} to {@code max} values for each use, where {@code max} is above one: a list. */
        public Builder<E, List<E>> arity(int min, int max) {
            promiseList("arity");
            settings.arity = new Arity(min, max);
            if (max <= 1) {
                settings.mistypedBy = "arity";
            }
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

        /** Makes the option. It is checked as a part of its command. */
        public Option<T> build() {
            return new Option<>(settings);
        }
    }
}
