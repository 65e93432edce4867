package dev.cliparser;

import dev.cliparser.internal.model.ParameterSpec;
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

    private Option(ParameterSpec spec, ParameterCallbacks callbacks) {
        super(spec, callbacks);
    }

    /** Starts an option whose value is text. */
    public static Builder<String, String> builder(String key) {
        return builder(key, ValueType.STRING);
    }

    /** Starts an option of the given type. Its name is {@code --key} until {@link Builder#names} is called. */
    public static <E> Builder<E, E> builder(String key, ValueType<E> type) {
        return new Builder<>(new ParameterSpec(key, type, true), new ParameterCallbacks());
    }

    /** Returns the names as they are written on the command line, such as {@code -p} and {@code --port}. */
    public List<String> names() {
        return spec.effectiveNames();
    }

    /**
     * Returns the value used when the option is given without one ({@code --color} rather than {@code --color=never}),
     * or null.
     */
    public @Nullable String implicit() {
        return spec.implicit;
    }

    /**
     * Returns whether the value must be in the same argument as the name, as in {@code --color=never}. That is also so
     * for an option with an implicit value and no arity.
     */
    public boolean attached() {
        return spec.isAttached();
    }

    /** Returns whether {@code -ofile} is rejected, so that it takes {@code -o=file} or {@code -o file}. */
    public boolean needsSeparator() {
        return spec.needsSeparator;
    }

    /** Returns whether {@code --no-NAME} sets this to false. */
    public boolean negatable() {
        return spec.negatable;
    }

    /** Returns whether subcommands accept this too. */
    public boolean global() {
        return spec.global;
    }

    /** Returns the keys of the parameters that must have a value when this has one. */
    public List<String> requires() {
        return spec.requires;
    }

    /** Returns the keys of the parameters that cannot be given together with this. */
    public List<String> conflicts() {
        return spec.conflicts;
    }

    /** Returns the keys of the options of which, together with this, only the one given last counts. */
    public List<String> overrides() {
        return spec.overrides;
    }

    /** Returns the names that still work, but are listed nowhere and give a warning. */
    public List<String> oldNames() {
        return spec.oldNames;
    }

    /** Returns whether {@code -5} is this option with the value 5. */
    public boolean numeric() {
        return spec.numeric;
    }

    /** Returns the terminator up to which this takes every argument, or null. */
    public @Nullable String until() {
        return spec.until;
    }

    /** Returns whether giving this option excuses everything that is required, as {@code --help} does. */
    public boolean terminal() {
        return spec.terminal;
    }

    /** Returns whether the root's {@code env-prefix} gives this option no environment variable. */
    public boolean ignoreEnvPrefix() {
        return spec.ignoreEnvPrefix;
    }

    /** Returns whether {@code --NAME-stdin} reads the value from standard input. */
    public boolean stdin() {
        return spec.stdin;
    }

    /** Returns how many values one occurrence takes. It is {@link Arity#NONE} for a flag. */
    public Arity arity() {
        return spec.effectiveArity();
    }

    @Override
    public boolean required() {
        return spec.isRequired();
    }

    /** Returns the first name that begins with {@code --}, or else the first of the longest. */
    @Override
    public String displayName() {
        return spec.displayName();
    }

    /**
     * Builds an {@link Option}.
     *
     * @param <E> the type of one value
     * @param <T> the type of the option's whole value: {@code E}, or a list or map of it
     */
    public static final class Builder<E, T> extends Parameter.Builder<E, Builder<E, T>> {
        Builder(ParameterSpec spec, ParameterCallbacks callbacks) {
            super(spec, callbacks);
        }

        /**
         * Sets the names as they are written on the command line: {@code -v}, {@code --verbose}, {@code /v}, {@code
         * +x}.
         */
        public Builder<E, T> names(String... names) {
            spec.names = List.of(names);
            return this;
        }

        /**
         * Sets the value used when the option is given without one ({@code --color} rather than {@code --color=never}).
         * Unless an arity is set too, a value must then be attached to the name.
         */
        public Builder<E, T> implicit(String text) {
            spec.implicit = text;
            return this;
        }

        /** Requires that the value is in the same argument as the name. */
        public Builder<E, T> attached() {
            spec.attached = true;
            return this;
        }

        /** Rejects {@code -ofile}, so that the value must be written as {@code -o=file} or {@code -o file}. */
        public Builder<E, T> needsSeparator() {
            spec.needsSeparator = true;
            return this;
        }

        /** Adds {@code --no-NAME} to a boolean. */
        public Builder<E, T> negatable() {
            spec.negatable = true;
            return this;
        }

        /** Lets subcommands accept this too. */
        public Builder<E, T> global() {
            spec.global = true;
            return this;
        }

        /** Names, by key, the parameters that must have a value when this has one. */
        public Builder<E, T> requires(String... keys) {
            spec.requires = List.of(keys);
            return this;
        }

        /** Names, by key, the parameters that cannot be given together with this. */
        public Builder<E, T> conflicts(String... keys) {
            spec.conflicts = List.of(keys);
            return this;
        }

        /**
         * Names rival options by key. Of rivals on the command line the last counts, and the others are as if not
         * given. It holds in both directions.
         */
        public Builder<E, T> overrides(String... keys) {
            spec.overrides = List.of(keys);
            return this;
        }

        /** Keeps former names working. They are listed nowhere, and give a warning with the new name. */
        public Builder<E, T> oldNames(String... names) {
            spec.oldNames = List.of(names);
            return this;
        }

        /** Lets {@code -5} stand for this option with the value 5, as for {@code head}. */
        public Builder<E, T> numeric() {
            spec.numeric = true;
            return this;
        }

        /** Takes every argument up to this terminator, which is dropped, as {@code find -exec} does: a list. */
        public Builder<E, List<E>> until(String word) {
            spec.until = word;
            return new Builder<>(spec, callbacks);
        }

        /** Excuses everything that is required when this option is given, as {@code --help} does. */
        public Builder<E, T> terminal() {
            spec.terminal = true;
            return this;
        }

        /**
         * Takes no environment variable from {@link Command.Builder#envPrefix}. One that is named with {@link #env} is
         * still read. It suits a {@link #terminal} option, which a stray variable would turn on for every run.
         */
        public Builder<E, T> ignoreEnvPrefix() {
            spec.ignoreEnvPrefix = true;
            // An option that is edited after toBuilder() already has its variable.
            if (spec.envIsDerived) {
                spec.env = null;
                spec.envIsDerived = false;
            }
            return this;
        }

        /**
         * Adds the flag {@code --NAME-stdin}, which reads the value from standard input, less one line end. That keeps
         * a secret out of the process list and the shell's history.
         */
        public Builder<E, T> stdin() {
            spec.stdin = true;
            return this;
        }

        /** Sets an arity of at most one, which keeps the value's type: {@link Arity#OPTIONAL} or {@link Arity#ONE}. */
        public Builder<E, T> arity(Arity arity) {
            spec.arity = arity;
            if (arity.max() > 1) {
                spec.mistypedBy = "arity";
            }
            return this;
        }

        /** Takes from {@code min} to {@code max} values for each occurrence, where {@code max} is above one: a list. */
        public Builder<E, List<E>> arity(int min, int max) {
            promiseList("arity");
            spec.arity = new Arity(min, max);
            if (max <= 1) {
                spec.mistypedBy = "arity";
            }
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

        /** Makes the option. It is checked as a part of its command. */
        public Option<T> build() {
            return new Option<>(spec, callbacks);
        }
    }
}
