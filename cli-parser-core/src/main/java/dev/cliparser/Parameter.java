package dev.cliparser;

import dev.cliparser.internal.model.ParameterSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link Option} and an {@link Argument} have in common. A parameter is immutable, and is the typed key of
 * its own value: {@code int port = parsed.get(PORT)}.
 *
 * @param <T> the type of the value
 */
public abstract sealed class Parameter<T> permits Option, Argument {
    final ParameterSpec settings;

    Parameter(ParameterSpec settings) {
        this.settings = settings.copy();
    }

    /** The name under which the value is found. */
    public String key() {
        return settings.key;
    }

    /** The type of one value; of a list's elements or a map's values. */
    public ValueType<?> type() {
        return settings.type;
    }

    /** The text for help. */
    public @Nullable String description() {
        return settings.description;
    }

    /** The name of the value in help and messages, without angle brackets: the key, unless one was set. */
    public String label() {
        return settings.label != null ? settings.label : settings.key;
    }

    /** The heading under which help lists this. */
    public @Nullable String section() {
        return settings.section;
    }

    /** Whether help, suggestions and completion leave this out. */
    public boolean hidden() {
        return settings.hidden;
    }

    /** The texts that stand in when no source has a value; null if there is no default. */
    public @Nullable List<String> defaultValue() {
        return settings.defaultValue;
    }

    /** The environment variable that supplies a value which was not typed. */
    public @Nullable String env() {
        return settings.env;
    }

    /** The property that supplies a value which was neither typed nor in the environment. */
    public @Nullable String property() {
        return settings.property;
    }

    /** Whether this may be given many times. Maps and catch-all arguments always may. */
    public boolean multiple() {
        return settings.multiple || settings.map || settings.catchAll;
    }

    /** The text at which one value is split into several. */
    public @Nullable String separator() {
        return settings.separator;
    }

    /** Whether values are {@code key=value} pairs, and the value is a {@code Map}. */
    public boolean map() {
        return settings.map;
    }

    /** Whether the value is a {@code List}. */
    public boolean isList() {
        return !settings.map
                && (multiple() || settings.separator != null || (settings.arity != null && settings.arity.max() > 1));
    }

    /** The only texts allowed: those that were set, or else an enum's. Empty allows any. */
    public List<String> choices() {
        return settings.choices.isEmpty() ? settings.type.choices() : settings.choices;
    }

    /** The least value allowed. */
    public @Nullable String min() {
        return settings.min;
    }

    /** The greatest value allowed. */
    public @Nullable String max() {
        return settings.max;
    }

    /** The regular expression that a whole value must fit. */
    public @Nullable String pattern() {
        return settings.pattern;
    }

    /** What must exist at the path that the value names. */
    public @Nullable Exists exists() {
        return settings.exists;
    }

    /** Which words this takes at all. */
    public @Nullable Match match() {
        return settings.match;
    }

    /** Whether this takes words even if they spell an option. */
    public boolean greedy() {
        return settings.greedy;
    }

    /** Whether this may be written together with others in one argument. */
    public boolean joinable() {
        return settings.joinable;
    }

    /** Whether the value is shown as {@code ***}. */
    public boolean secret() {
        return settings.secret || settings.type == ValueType.SECRET;
    }

    /** The text of the warning that using this gives. */
    public @Nullable String deprecated() {
        return settings.deprecated;
    }

    /** The base of whole numbers: {@code 2} to {@code 36}, or {@code c}. */
    public @Nullable String radix() {
        return settings.radix;
    }

    /** The pattern of a date or time. */
    public @Nullable String format() {
        return settings.format;
    }

    /** The question that asks for a missing value. */
    public @Nullable String prompt() {
        return settings.prompt;
    }

    /** What gives live values for shell completion. */
    public @Nullable Completer completer() {
        return settings.completer;
    }

    /** Whether this was declared as required. A synopsis overrides that; see {@link Command#needs}. */
    public abstract boolean required();

    /** How messages name this: {@code --port}, {@code <file>}. */
    public abstract String displayName();

    @Override
    public String toString() {
        return displayName();
    }

    /**
     * The keys that options and arguments share. Mistakes are reported together by {@link Command.Builder#build()}.
     *
     * @param <E> the type of one value
     * @param <B> the builder's own type
     */
    public abstract static sealed class Builder<E, B extends Builder<E, B>> permits Option.Builder, Argument.Builder {
        final ParameterSpec settings;

        Builder(ParameterSpec settings) {
            this.settings = settings;
        }

        /** Sets the text for help. */
        public B description(String text) {
            settings.description = text;
            return self();
        }

        /** Names the value in help and messages. */
        public B label(String label) {
            settings.label = label;
            return self();
        }

        /** Lists this in help under a heading of its own. */
        public B section(String heading) {
            settings.section = heading;
            return self();
        }

        /** Leaves this out of help, suggestions and completion. */
        public B hidden() {
            settings.hidden = true;
            return self();
        }

        /** Demands a value from some source. */
        public B required() {
            settings.required = true;
            return self();
        }

        /** Says whether a value is demanded. Options are optional, and arguments without a default required. */
        public B required(boolean required) {
            settings.required = required;
            return self();
        }

        /** Sets the default, as texts that are converted like typed input. Typed values replace it. */
        public B defaultValue(String... texts) {
            settings.defaultValue = List.of(texts);
            return self();
        }

        /** Takes a value that was not typed from this environment variable. An empty one counts as unset. */
        public B env(String variable) {
            settings.env = variable;
            return self();
        }

        /** Takes a value that was neither typed nor in the environment from this property. */
        public B property(String name) {
            settings.property = name;
            return self();
        }

        /** Allows only these texts. Letter case is free where that is unambiguous. */
        public B choices(String... choices) {
            settings.choices = List.of(choices);
            return self();
        }

        /** Sets the least value, written like typed input. */
        public B min(String text) {
            settings.min = text;
            return self();
        }

        /** Sets the greatest value, written like typed input. */
        public B max(String text) {
            settings.max = text;
            return self();
        }

        /** Demands that a whole value fits this regular expression. */
        public B pattern(String regex) {
            settings.pattern = regex;
            return self();
        }

        /** Demands that the value names something that exists. */
        public B exists(Exists what) {
            settings.exists = what;
            return self();
        }

        /** Takes only the words that the filter allows: a {@link Match}, or any predicate. */
        public B match(Predicate<String> filter) {
            settings.match = Match.of(filter);
            return self();
        }

        /** Takes words even if they spell an option. */
        public B greedy() {
            settings.greedy = true;
            return self();
        }

        /** Lets this be written together with other joinable parameters in one argument. */
        public B joinable() {
            settings.joinable = true;
            return self();
        }

        /** Shows the value as {@code ***} in errors, help, JSON and {@code toString}. */
        public B secret() {
            settings.secret = true;
            return self();
        }

        /** Gives a warning with this text on use. */
        public B deprecated(String text) {
            settings.deprecated = text;
            return self();
        }

        /** Reads whole numbers in a base from {@code 2} to {@code 36}; with {@code c}, a leading 0 means octal. */
        public B radix(String radix) {
            settings.radix = radix.equals("C") ? "c" : radix;
            return self();
        }

        /** Reads dates and times by a pattern of {@link java.time.format.DateTimeFormatter}. */
        public B format(String pattern) {
            settings.format = pattern;
            return self();
        }

        /** Asks for a missing value with this text, where there is a terminal. */
        public B prompt(String question) {
            settings.prompt = question;
            return self();
        }

        /** Completes the value in a shell by running the program. */
        public B completer(Completer completer) {
            settings.completer = completer;
            return self();
        }

        /**
         * Adds a callback for each value that was typed. Callbacks run in command-line order, once the line is known
         * to be good. One refuses its value by throwing a {@link UsageException}.
         */
        @SuppressWarnings("unchecked") // The engine passes only values of this parameter's type.
        public B onValue(Consumer<? super E> callback) {
            List<Consumer<Object>> callbacks = new ArrayList<>(settings.valueCallbacks);
            callbacks.add((Consumer<Object>) callback);
            settings.valueCallbacks = List.copyOf(callbacks);
            return self();
        }

        /**
         * Sets the handler for this parameter's being missing, repeated, misplaced or in conflict. It returns the
         * message to show, which may be the problem's own.
         */
        public B onProblem(Function<Problem, String> handler) {
            settings.problemHandler = handler;
            return self();
        }

        @SuppressWarnings("unchecked") // Both permitted subclasses pass themselves as B.
        private B self() {
            return (B) this;
        }

        /** Notes a call whose result is typed as a list, which it is not after {@code map()}. */
        final void promiseList(String call) {
            if (settings.map) {
                settings.mistypedBy = call;
            }
        }
    }
}
