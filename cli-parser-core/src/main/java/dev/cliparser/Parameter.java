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
    final ParameterSpec spec;
    final ParameterCallbacks callbacks;

    Parameter(ParameterSpec spec, ParameterCallbacks callbacks) {
        this.spec = spec.copy();
        this.spec.typeChoices = spec.type.choices();
        this.callbacks = callbacks.copy();
    }

    /** The name under which the value is found. */
    public String key() {
        return spec.key;
    }

    /** The type of one value; of a list's elements or a map's values. */
    public ValueType<?> type() {
        return spec.type;
    }

    /** The text for help. */
    public @Nullable String description() {
        return spec.description;
    }

    /** The name of the value in help and messages, without angle brackets: the key, unless one was set. */
    public String label() {
        return spec.effectiveLabel();
    }

    /** The heading under which help lists this. */
    public @Nullable String section() {
        return spec.section;
    }

    /** Whether help, suggestions and completion leave this out. */
    public boolean hidden() {
        return spec.hidden;
    }

    /** The texts that stand in when no source has a value; null if there is no default. */
    public @Nullable List<String> defaultValue() {
        return spec.defaultValue;
    }

    /** The environment variable that supplies a value which was not typed. */
    public @Nullable String env() {
        return spec.env;
    }

    /** The property that supplies a value which was neither typed nor in the environment. */
    public @Nullable String property() {
        return spec.property;
    }

    /** Whether this may be given many times. Maps and catch-all arguments always may. */
    public boolean multiple() {
        return spec.isMultiple();
    }

    /** The text at which one value is split into several. */
    public @Nullable String separator() {
        return spec.separator;
    }

    /** Whether values are {@code key=value} pairs, and the value is a {@code Map}. */
    public boolean map() {
        return spec.map;
    }

    /** Whether the value is a {@code List}. */
    public boolean isList() {
        return spec.isList();
    }

    /** The only texts allowed: those that were set, or else an enum's. Empty allows any. */
    public List<String> choices() {
        return spec.effectiveChoices();
    }

    /** The least value allowed. */
    public @Nullable String min() {
        return spec.min;
    }

    /** The greatest value allowed. */
    public @Nullable String max() {
        return spec.max;
    }

    /** The regular expression that a whole value must fit. */
    public @Nullable String pattern() {
        return spec.pattern;
    }

    /** What must exist at the path that the value names. */
    public @Nullable Exists exists() {
        return spec.exists;
    }

    /** Which words this takes at all. */
    public @Nullable Match match() {
        return spec.match;
    }

    /** Whether this takes words even if they spell an option. */
    public boolean greedy() {
        return spec.greedy;
    }

    /** Whether this may be written together with others in one argument. */
    public boolean joinable() {
        return spec.joinable;
    }

    /** Whether the value is shown as {@code ***}. */
    public boolean secret() {
        return spec.isSecret();
    }

    /** The text of the warning that using this gives. */
    public @Nullable String deprecated() {
        return spec.deprecated;
    }

    /** The base of whole numbers: {@code 2} to {@code 36}, or {@code c}. */
    public @Nullable String radix() {
        return spec.radix;
    }

    /** The pattern of a date or time. */
    public @Nullable String format() {
        return spec.format;
    }

    /** The question that asks for a missing value. */
    public @Nullable String prompt() {
        return spec.prompt;
    }

    /** What gives live values for shell completion. */
    public @Nullable Completer completer() {
        return callbacks.completer;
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
        final ParameterSpec spec;
        final ParameterCallbacks callbacks;

        Builder(ParameterSpec spec, ParameterCallbacks callbacks) {
            this.spec = spec;
            this.callbacks = callbacks;
        }

        /** Sets the text for help. */
        public B description(String text) {
            spec.description = text;
            return self();
        }

        /** Names the value in help and messages. */
        public B label(String label) {
            spec.label = label;
            return self();
        }

        /** Lists this in help under a heading of its own. */
        public B section(String heading) {
            spec.section = heading;
            return self();
        }

        /** Leaves this out of help, suggestions and completion. */
        public B hidden() {
            spec.hidden = true;
            return self();
        }

        /** Demands a value from some source. */
        public B required() {
            spec.required = true;
            return self();
        }

        /** Says whether a value is demanded. Options are optional, and arguments without a default required. */
        public B required(boolean required) {
            spec.required = required;
            return self();
        }

        /** Sets the default, as texts that are converted like typed input. Typed values replace it. */
        public B defaultValue(String... texts) {
            spec.defaultValue = List.of(texts);
            return self();
        }

        /** Takes a value that was not typed from this environment variable. An empty one counts as unset. */
        public B env(String variable) {
            spec.env = variable;
            return self();
        }

        /** Takes a value that was neither typed nor in the environment from this property. */
        public B property(String name) {
            spec.property = name;
            return self();
        }

        /** Allows only these texts. Letter case is free where that is unambiguous. */
        public B choices(String... choices) {
            spec.choices = List.of(choices);
            return self();
        }

        /** Sets the least value, written like typed input. */
        public B min(String text) {
            spec.min = text;
            return self();
        }

        /** Sets the greatest value, written like typed input. */
        public B max(String text) {
            spec.max = text;
            return self();
        }

        /** Demands that a whole value fits this regular expression. */
        public B pattern(String regex) {
            spec.pattern = regex;
            return self();
        }

        /** Demands that the value names something that exists. */
        public B exists(Exists what) {
            spec.exists = what;
            return self();
        }

        /** Takes only the words that the filter allows: a {@link Match}, or any predicate. */
        public B match(Predicate<String> filter) {
            spec.match = Match.of(filter);
            return self();
        }

        /** Takes words even if they spell an option. */
        public B greedy() {
            spec.greedy = true;
            return self();
        }

        /** Lets this be written together with other joinable parameters in one argument. */
        public B joinable() {
            spec.joinable = true;
            return self();
        }

        /** Shows the value as {@code ***} in errors, help, JSON and {@code toString}. */
        public B secret() {
            spec.secret = true;
            return self();
        }

        /** Gives a warning with this text on use. */
        public B deprecated(String text) {
            spec.deprecated = text;
            return self();
        }

        /** Reads whole numbers in a base from {@code 2} to {@code 36}; with {@code c}, a leading 0 means octal. */
        public B radix(String radix) {
            spec.radix = radix.equals("C") ? "c" : radix;
            return self();
        }

        /** Reads dates and times by a pattern of {@link java.time.format.DateTimeFormatter}. */
        public B format(String pattern) {
            spec.format = pattern;
            return self();
        }

        /** Asks for a missing value with this text, where there is a terminal. */
        public B prompt(String question) {
            spec.prompt = question;
            return self();
        }

        /** Completes the value in a shell by running the program. */
        public B completer(Completer completer) {
            callbacks.completer = completer;
            return self();
        }

        /**
         * Adds a callback for each value that was typed. Callbacks run in command-line order, once the line is known
         * to be good. One refuses its value by throwing a {@link UsageException}.
         */
        @SuppressWarnings("unchecked") // The engine passes only values of this parameter's type.
        public B onValue(Consumer<? super E> callback) {
            List<Consumer<Object>> all = new ArrayList<>(callbacks.onValue);
            all.add((Consumer<Object>) callback);
            callbacks.onValue = List.copyOf(all);
            return self();
        }

        /**
         * Sets the handler for this parameter's being missing, repeated, misplaced or in conflict. It returns the
         * message to show, which may be the problem's own.
         */
        public B onProblem(Function<Problem, String> handler) {
            callbacks.onProblem = handler;
            return self();
        }

        @SuppressWarnings("unchecked") // Both permitted subclasses pass themselves as B.
        private B self() {
            return (B) this;
        }

        /** Notes a call whose result is typed as a list, which it is not after {@code map()}. */
        final void promiseList(String call) {
            if (spec.map) {
                spec.mistypedBy = call;
            }
        }
    }
}
