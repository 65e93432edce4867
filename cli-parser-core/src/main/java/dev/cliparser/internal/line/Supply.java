package dev.cliparser.internal.line;

import dev.cliparser.Inputs;
import dev.cliparser.Parameter;
import dev.cliparser.Source;
import dev.cliparser.UsageException;
import dev.cliparser.internal.text.Phrase;
import dev.cliparser.internal.text.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that was not typed, as texts. It is converted once, however many rounds of a group use it. */
public final class Supply {
    public final Source source;
    public final List<String> texts;
    private final String name;
    private final @Nullable String origin;

    /** Why the source could not give its value, if it could not. */
    public @Nullable String failure;

    public boolean converted;
    public @Nullable Object value;

    private Supply(Source source, List<String> texts, String name, @Nullable String origin) {
        this.source = source;
        this.texts = texts;
        this.name = name;
        this.origin = origin;
    }

    /** From the variable, or else the property; null if neither is set. */
    static @Nullable Supply of(Parameter<?> parameter, Inputs inputs) {
        String variable = parameter.env();
        String text = variable == null ? null : inputs.env(variable);
        if (variable != null && text != null && !text.isEmpty()) {
            return new Supply(Source.ENV, List.of(text), variable, null);
        }
        Inputs.Property property;
        try {
            property = inputs.property(parameter);
        } catch (UsageException unreadable) {
            Supply failed = new Supply(Source.PROPERTY, List.of(), String.valueOf(parameter.property()), null);
            failed.failure = String.valueOf(unreadable.getMessage());
            return failed;
        }
        return property == null
                ? null
                : new Supply(
                        Source.PROPERTY, property.texts(), String.valueOf(parameter.property()), property.origin());
    }

    static Supply ofAnswer(String text) {
        return new Supply(Source.PROMPT, List.of(text), "", null);
    }

    public static Supply ofDefault(List<String> texts) {
        return new Supply(Source.DEFAULT, texts, "", null);
    }

    public Phrase describe() {
        return origin == null
                ? new Phrase("source." + Texts.shownName(source), name)
                : new Phrase("source.property-at", name, Texts.visible(origin));
    }
}
