package dev.cliparser.internal.state;

import dev.cliparser.Source;
import dev.cliparser.UsageException;
import dev.cliparser.internal.grammar.Slot;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Texts;
import java.io.File;
import java.util.ArrayList;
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

    public boolean converted;
    public @Nullable Object value;

    private FallbackValue(Source source, List<String> texts, String name, @Nullable String origin) {
        this.source = source;
        this.texts = texts;
        this.name = name;
        this.origin = origin;
    }

    /** Reads the environment variable, or else the property. Returns null if neither is set. */
    static @Nullable FallbackValue of(Slot slot, ParseInputs inputs) {
        ParameterSpec parameter = slot.parameter();
        String variable = parameter.env;
        String text = variable == null ? null : inputs.env(variable);
        if (variable != null && text != null && !text.isEmpty()) {
            return new FallbackValue(Source.ENV, List.of(text), variable, null);
        }
        FallbackValue setting = inputs.setting(slot);
        if (setting != null || parameter.property == null) {
            return setting;
        }
        try {
            return inputs.property(slot);
        } catch (UsageException unreadable) {
            FallbackValue failed = ofProperty(parameter.property, List.of(), null);
            failed.failure = String.valueOf(unreadable.getMessage());
            return failed;
        }
    }

    public static FallbackValue ofProperty(String name, List<String> texts, @Nullable String origin) {
        return new FallbackValue(Source.PROPERTY, texts, name, origin);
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
        String variable = inputs.env("HOME");
        String home = variable != null && new File(variable).isAbsolute() ? variable : System.getProperty("user.home");
        List<String> expanded = new ArrayList<>();
        for (String text : texts) {
            for (String piece : slot.reader().split(text, Integer.MAX_VALUE)) {
                int start = slot.isMap() ? piece.indexOf('=') + 1 : 0;
                boolean inHome = (piece + "/").startsWith("~/", start);
                expanded.add(inHome ? piece.substring(0, start) + home + piece.substring(start + 1) : piece);
            }
        }
        return expanded;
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
