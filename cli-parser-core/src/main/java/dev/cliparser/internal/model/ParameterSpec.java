package dev.cliparser.internal.model;

import dev.cliparser.Arity;
import dev.cliparser.Exists;
import dev.cliparser.Match;
import dev.cliparser.ValueType;
import dev.cliparser.internal.text.Texts;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The definition of an option or a positional argument, as plain data. A builder changes its own instance; a built
 * parameter keeps a copy that nobody changes. The fields hold what was declared. Where a method has a similar name, use
 * it: it adds what the other fields imply.
 */
public final class ParameterSpec implements Cloneable {
    public final String key;
    public final boolean isOption;
    public ValueType<?> type;

    /** The constants of an enum type; empty for other types. */
    public List<String> typeChoices = List.of();

    public @Nullable String description;

    public @Nullable String details;

    public @Nullable String label;

    public @Nullable String section;

    public boolean hidden;

    public @Nullable Boolean required;

    public @Nullable List<String> defaultValue;

    public @Nullable String env;

    /** Whether {@link #env} was made from the root's {@code env-prefix}, and so is made again by each build. */
    public boolean envIsDerived;

    public @Nullable String property;

    public boolean multiple;

    public @Nullable String separator;

    public boolean map;
    public List<String> choices = List.of();
    public Map<String, String> choiceDescriptions = Map.of();
    public List<String> suggestions = List.of();

    public @Nullable String bareValue;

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

    public List<String> names = List.of();
    public List<String> oldNames = List.of();
    public boolean numeric;

    public @Nullable String until;

    public @Nullable Arity arity;

    public @Nullable String implicit;

    public boolean attached;
    public boolean needsSeparator;
    public boolean negatable;
    public boolean global;
    public List<String> requires = List.of();
    public List<String> conflicts = List.of();
    public List<String> overrides = List.of();
    public boolean terminal;
    public boolean ignoreEnvPrefix;

    public boolean stdin;
    public boolean catchAll;

    // The flags that each build adds anew: --yes for a command's question, and --NAME-stdin for the option of this
    // key.
    public boolean confirms;
    public @Nullable String readsStdinFor;

    /** The parameter that this is an edited or translated copy of, and that remains a key of its value. */
    public @Nullable ParameterSpec original;

    /** The builder call that promised a Java type which the other keys contradict. */
    public @Nullable String mistypedBy;

    public ParameterSpec(String key, ValueType<?> type, boolean isOption) {
        this.key = key;
        this.type = type;
        this.isOption = isOption;
    }

    public boolean isRequired() {
        return required != null ? required : !isOption && defaultValue == null && !catchAll;
    }

    /** Whether the build has added it. Only the command line can give such a flag. */
    public boolean isImplied() {
        return confirms || readsStdinFor != null;
    }

    /** The key of the flag that {@link #stdin} adds. */
    public String stdinKey() {
        return key + "-stdin";
    }

    public boolean isMultiple() {
        return multiple || map || catchAll;
    }

    public boolean isList() {
        return !map && (isMultiple() || separator != null || until != null || (arity != null && arity.max() > 1));
    }

    public boolean isSecret() {
        return secret || type == ValueType.SECRET;
    }

    /** Whether the type itself looks at the file system, and lets a default begin with {@code ~/}. */
    public boolean hasFileType() {
        return type == ValueType.INPUT_FILE || type == ValueType.OUTPUT_FILE || type == ValueType.DIRECTORY;
    }

    public boolean isAttached() {
        return attached || (implicit != null && arity == null);
    }

    public String effectiveLabel() {
        return label != null ? label : key;
    }

    public List<String> effectiveChoices() {
        return choices.isEmpty() ? typeChoices : choices;
    }

    /** Only for an option. */
    public List<String> effectiveNames() {
        return names.isEmpty() ? List.of("--" + key) : names;
    }

    /** Only for an option. */
    public Arity effectiveArity() {
        if (arity != null) {
            return arity;
        }
        if (until != null) {
            return new Arity(1, Arity.MANY);
        }
        boolean takesValue = map || separator != null;
        if ((type == ValueType.BOOLEAN && !takesValue) || type == ValueType.COUNT) {
            return Arity.NONE;
        }
        return implicit != null ? Arity.OPTIONAL : Arity.ONE;
    }

    public String displayName() {
        return isOption ? Texts.plainest(effectiveNames()) : "<" + effectiveLabel() + ">";
    }

    public ParameterSpec copy() {
        try {
            return (ParameterSpec) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
