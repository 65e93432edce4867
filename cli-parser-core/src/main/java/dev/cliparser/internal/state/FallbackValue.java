package dev.cliparser.internal.state;

import dev.cliparser.Source;
import dev.cliparser.UsageException;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.model.OldVariables;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.model.PendingValue;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.HomeFolder;
import dev.cliparser.internal.text.Texts;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value that is not from the command line, as strings. It is converted once, however many repetitions of a group use
 * it.
 */
public final class FallbackValue {
    public final Source source;
    public final List<String> texts;
    private final String name;
    private final @Nullable String origin;

    /** Why the source could not give its value, if it could not. */
    public @Nullable String failure;

    /** Set if the source is not there yet. The parameter then has no value, and no error. */
    public @Nullable PendingValue pending;

    /** The warning, if the value comes from the variable of an old name. */
    public @Nullable DeferredMessage renamed;

    /** The order among values whose source is {@link Source#PROPERTY}: 1 above a setting, 0 for one, -1 below. */
    int precedence;

    /** Whether it holds a secret, though its parameter is none. */
    public boolean masked;

    public boolean converted;
    public @Nullable Object value;

    private FallbackValue(Source source, List<String> texts, String name, @Nullable String origin) {
        this.source = source;
        this.texts = texts;
        this.name = name;
        this.origin = origin;
    }

    /** Reads the environment variable, or else the setting, or else the property. Returns null if none is set. */
    static @Nullable FallbackValue of(Slot slot, ParseInputs inputs) {
        ParameterSpec parameter = slot.parameter();
        FallbackValue value = parameter.env == null ? null : ofVariable(parameter.env, inputs);
        if (value == null && !parameter.oldNames.isEmpty()) {
            value = ofOldVariable(slot, inputs);
        }
        value = value != null ? value : inputs.setting(slot);
        if (value != null || parameter.property == null) {
            return value;
        }
        try {
            return inputs.property(slot);
        } catch (RuntimeException | Error unread) {
            // Naming the two classes in the catch clause would load them for every parse.
            FallbackValue absent = ofProperty(parameter.property, List.of(), null, false);
            if (unread instanceof PendingValue later) {
                absent.pending = later;
                absent.converted = true;
            } else if (unread instanceof UsageException) {
                absent.failure = String.valueOf(unread.getMessage());
            } else {
                throw unread;
            }
            return absent;
        }
    }

    private static @Nullable FallbackValue ofVariable(String variable, ParseInputs inputs) {
        String text = inputs.env(variable);
        return text == null || text.isEmpty() ? null : new FallbackValue(Source.ENV, List.of(text), variable, null);
    }

    private static @Nullable FallbackValue ofOldVariable(Slot slot, ParseInputs inputs) {
        for (String variable : OldVariables.of(slot.parameter(), slot.scope.command.root())) {
            FallbackValue value = ofVariable(variable, inputs);
            if (value != null) {
                value.renamed = new DeferredMessage("warning.renamed", variable, String.valueOf(slot.parameter().env));
                return value;
            }
        }
        return null;
    }

    /** A strong property ranks above the settings file. */
    public static FallbackValue ofProperty(String name, List<String> texts, @Nullable String origin, boolean isStrong) {
        FallbackValue value = new FallbackValue(Source.PROPERTY, texts, name, origin);
        value.precedence = isStrong ? 1 : -1;
        return value;
    }

    /** A setting has no name but its option's. */
    public static FallbackValue ofSetting(List<String> texts, @Nullable String origin) {
        return new FallbackValue(Source.PROPERTY, texts, "", Objects.requireNonNullElse(origin, ""));
    }

    static FallbackValue ofAnswer(String text) {
        return new FallbackValue(Source.PROMPT, List.of(text), "", null);
    }

    public static FallbackValue ofDefault(Slot slot, ParseInputs inputs) {
        List<String> texts = Objects.requireNonNullElse(slot.parameter().defaultValue, List.of());
        return new FallbackValue(
                Source.DEFAULT, slot.parameter().hasFileType() ? withHome(texts, slot, inputs) : texts, "", null);
    }

    /** No shell has seen a default, so its {@code ~} is expanded here. */
    private static List<String> withHome(List<String> texts, Slot slot, ParseInputs inputs) {
        return HomeFolder.of(inputs.env("HOME")).expand(texts, slot.parameter().separator, slot.isMap());
    }

    public DeferredMessage describe() {
        if (source == Source.PROPERTY && name.isEmpty() && origin != null) {
            return new DeferredMessage("source.setting", Texts.visible(origin));
        }
        return origin == null
                ? new DeferredMessage("source." + Texts.shownName(source), name)
                : new DeferredMessage("source.property-at", name, Texts.visible(origin));
    }
}
