package dev.cliparser;

import dev.cliparser.internal.model.ParameterSpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    /** Returns the name under which the value is found. */
    public String key() {
        return spec.key;
    }

    /** Returns the type of one value; of a list's elements or a map's values. */
    public ValueType<?> type() {
        return spec.type;
    }

    /** Returns the text for help, or null. */
    public @Nullable String description() {
        return spec.description;
    }

    /** Returns the longer text for {@code --help} and the manuals, or null. */
    public @Nullable String details() {
        return spec.details;
    }

    /** Returns the name of the value in help and messages, without angle brackets: the key, unless one was set. */
    public String label() {
        return spec.effectiveLabel();
    }

    /** Returns the heading under which help lists this, or null for the usual one. */
    public @Nullable String section() {
        return spec.section;
    }

    /** Returns whether help, suggestions and completion leave this out. */
    public boolean hidden() {
        return spec.hidden;
    }

    /** Returns the strings that are converted when no source has a value, or null if there is no default. */
    public @Nullable List<String> defaultValue() {
        return spec.defaultValue;
    }

    /** Returns the environment variable that supplies a value which is not on the command line, or null. */
    public @Nullable String env() {
        return spec.env;
    }

    /**
     * Returns the property that supplies a value which is neither on the command line nor in the environment, or null.
     */
    public @Nullable String property() {
        return spec.property;
    }

    /** Returns whether this may be given many times. Maps and catch-all arguments always may. */
    public boolean multiple() {
        return spec.isMultiple();
    }

    /** Returns the string at which one value is split into several, or null if values are not split. */
    public @Nullable String separator() {
        return spec.separator;
    }

    /** Returns whether values are {@code key=value} pairs, and the value is a {@code Map}. */
    public boolean map() {
        return spec.map;
    }

    /** Returns whether the value is a {@code List}. */
    public boolean isList() {
        return spec.isList();
    }

    /** Returns the only values allowed: those that were set, or else an enum's. It is empty if any value is allowed. */
    public List<String> choices() {
        return spec.effectiveChoices();
    }

    /** Returns the description of each choice that has one. */
    public Map<String, String> choiceDescriptions() {
        return spec.choiceDescriptions;
    }

    /** Returns the values that completion offers, which are not the only ones allowed. */
    public List<String> suggestions() {
        return spec.suggestions;
    }

    /** Returns the value of a map's key that is given without {@code =}, or null if that is an error. */
    public @Nullable String bareValue() {
        return spec.bareValue;
    }

    /** Returns the least value allowed, as it would be written on the command line, or null. */
    public @Nullable String min() {
        return spec.min;
    }

    /** Returns the greatest value allowed, as it would be written on the command line, or null. */
    public @Nullable String max() {
        return spec.max;
    }

    /** Returns the regular expression that a whole value must match, or null. */
    public @Nullable String pattern() {
        return spec.pattern;
    }

    /** Returns what must exist at the path that the value names, or null if that is not checked. */
    public @Nullable Exists exists() {
        return spec.exists;
    }

    /**
     * Returns the condition that an argument must meet to be taken as this parameter's value, or null. A positional
     * argument that fails it is left for the other parameters.
     */
    public @Nullable Match match() {
        return spec.match;
    }

    /** Returns whether this takes an argument as its value even if that looks like an option. */
    public boolean greedy() {
        return spec.greedy;
    }

    /** Returns whether this may be written together with others in one argument. */
    public boolean joinable() {
        return spec.joinable;
    }

    /** Returns whether the value is shown as {@code ***}. */
    public boolean secret() {
        return spec.isSecret();
    }

    /** Returns the text of the warning that using this gives, or null if it is not deprecated. */
    public @Nullable String deprecated() {
        return spec.deprecated;
    }

    /** Returns the base of whole numbers, from {@code 2} to {@code 36} or {@code c}, or null if none was set. */
    public @Nullable String radix() {
        return spec.radix;
    }

    /** Returns the {@code DateTimeFormatter} pattern of a date or time, or null for ISO 8601. */
    public @Nullable String format() {
        return spec.format;
    }

    /** Returns the question that asks for a missing value, or null if nobody is asked. */
    public @Nullable String prompt() {
        return spec.prompt;
    }

    /** Returns what gives live values for shell completion, or null. */
    public @Nullable Completer completer() {
        return callbacks.completer;
    }

    /** Returns whether this was declared as required. A synopsis overrides that; see {@link Command#needs}. */
    public abstract boolean required();

    /** Returns how messages name this: {@code --port}, {@code <file>}. */
    public abstract String displayName();

    @Override
    public String toString() {
        return displayName();
    }

    /**
     * The keys that options and arguments share. Definition errors are reported together by {@link
     * Command.Builder#build()}.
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

        /** Sets a longer text for {@code --help} and the manuals, which {@code -h} leaves out. */
        public B details(String text) {
            spec.details = text;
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

        /** Requires a value from some source. */
        public B required() {
            spec.required = true;
            return self();
        }

        /** Says whether a value is required. Options are optional, and arguments without a default required. */
        public B required(boolean required) {
            spec.required = required;
            return self();
        }

        /**
         * Sets the default, as strings that are converted like values on the command line. For a list, give one string
         * for each element. A value from any other source replaces all of them.
         */
        public B defaultValue(String... texts) {
            spec.defaultValue = List.of(texts);
            return self();
        }

        /**
         * Takes a value that was not given on the command line from this environment variable. An empty one counts as
         * unset.
         */
        public B env(String variable) {
            spec.env = variable;
            spec.envIsDerived = false;
            return self();
        }

        /** Takes a value that was neither on the command line nor in the environment from this property. */
        public B property(String name) {
            spec.property = name;
            return self();
        }

        /** Allows only these values. Letter case is free where that is unambiguous. */
        public B choices(String... choices) {
            spec.choices = List.of(choices);
            spec.choiceDescriptions = Map.of();
            return self();
        }

        /**
         * Allows only the map's keys, in its order, and describes each for help and completion. A description may be
         * empty.
         */
        public B choices(Map<String, String> descriptions) {
            Map<String, String> described = new LinkedHashMap<>(descriptions);
            described.values().removeAll(List.of(""));
            spec.choices = List.copyOf(descriptions.keySet());
            spec.choiceDescriptions = Collections.unmodifiableMap(described);
            return self();
        }

        /** Lets completion offer these values. Others are allowed too. */
        public B suggestions(String... values) {
            spec.suggestions = List.of(values);
            return self();
        }

        /** Gives this value to a map's key that has no {@code =}, as in {@code -Dflag}. */
        public B bareValue(String text) {
            spec.bareValue = text;
            return self();
        }

        /** Sets the least value, written like a value on the command line. */
        public B min(String text) {
            spec.min = text;
            return self();
        }

        /** Sets the greatest value, written like a value on the command line. */
        public B max(String text) {
            spec.max = text;
            return self();
        }

        /** Requires that a whole value fits this regular expression. */
        public B pattern(String regex) {
            spec.pattern = regex;
            return self();
        }

        /** Requires that the value names something that exists. */
        public B exists(Exists what) {
            spec.exists = what;
            return self();
        }

        /**
         * Takes only the arguments that the filter allows: a {@link Match}, or any predicate. A positional argument
         * that fails it is left for the other parameters.
         */
        public B match(Predicate<String> filter) {
            spec.match = Match.of(filter);
            return self();
        }

        /** Takes an argument as the value even if it looks like an option. */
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
         * Adds a callback for each value that was given. Callbacks run in command-line order, once the command line is
         * known to be good. One rejects its value by throwing a {@link UsageException}.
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
