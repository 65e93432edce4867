package dev.cliparser.internal.convert;

import dev.cliparser.ValueType;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.model.TypeKind;
import dev.cliparser.internal.text.DeferredMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A parameter's {@code choices}, {@code min}, {@code max}, {@code pattern} and {@code exists}, ready to apply. */
public final class ValueConstraints {
    private final ParameterSpec parameter;
    private final BuiltInConverter type;
    private final List<Object> choiceValues = new ArrayList<>();
    private final @Nullable Object min;
    private final @Nullable Object max;
    private @Nullable Pattern pattern;

    /** Reports each invalid constraint under its schema key, and leaves it out. */
    public ValueConstraints(
            ParameterSpec parameter, BuiltInConverter type, BiConsumer<String, DeferredMessage> errors) {
        this.parameter = parameter;
        this.type = type;
        for (String choice : parameter.effectiveChoices()) {
            Object value = readOwn("choices", choice, type, errors);
            choiceValues.add(value == null ? choice : value);
        }
        Object least = bound("min", parameter.min, parameter.type, type, errors);
        Object greatest = bound("max", parameter.max, parameter.type, type, errors);
        boolean empty = least != null && greatest != null && !isAtMost(least, greatest);
        if (empty) {
            errors.accept(
                    "min",
                    new DeferredMessage(
                            "definition.range-empty", String.valueOf(parameter.min), String.valueOf(parameter.max)));
        }
        this.min = empty ? null : least;
        this.max = empty ? null : greatest;
        String regex = parameter.pattern;
        try {
            this.pattern = regex == null ? null : TextConverters.regex(regex);
        } catch (InvalidValueException e) {
            errors.accept("pattern", e.reason(false));
        }
    }

    /** Returns the choice as the definition writes it, or the string itself if there are no choices. */
    String declared(String text) throws InvalidValueException {
        List<String> choices = parameter.effectiveChoices();
        if (choices.isEmpty()) {
            return text;
        }
        int index = ChoiceMatcher.indexOf(text, choices);
        try {
            // Another spelling of the same value: 0x10 for 16, DRY_RUN for dry-run.
            index = index >= 0 ? index : choiceValues.indexOf(type.read(text));
        } catch (InvalidValueException e) {
            index = -1;
        }
        if (index < 0) {
            throw ChoiceMatcher.refusal(text, choices);
        }
        return choices.get(index);
    }

    Object read(String typed, boolean lookAtFiles) throws InvalidValueException {
        String text = declared(typed);
        if (pattern != null && !MatchCondition.fits(pattern, text)) {
            throw new InvalidValueException("match.regex", new DeferredMessage("phrase.quoted", pattern.pattern()));
        }
        Object value;
        try {
            value = type.read(text);
        } catch (InvalidValueException e) {
            boolean rangeSaysMore = min != null && max != null && isPlainWhole() && !e.isPastLimit();
            throw rangeSaysMore ? outOfRange() : e;
        }
        if ((min != null && !isAtMost(min, value)) || (max != null && !isAtMost(value, max))) {
            throw outOfRange();
        }
        if (lookAtFiles && (parameter.exists != null || parameter.hasFileType())) {
            FileChecks.check(parameter, text);
        }
        return value;
    }

    private boolean isPlainWhole() {
        return TypeKind.of(parameter.type).isWhole() && parameter.radix == null;
    }

    private InvalidValueException outOfRange() {
        String key = (isPlainWhole() ? "value.whole" : "value.any")
                + (min == null ? "-max" : max == null ? "-min" : "-range");
        return new InvalidValueException(key, String.valueOf(parameter.min), String.valueOf(parameter.max));
    }

    @SuppressWarnings("unchecked") // Both are of the parameter's type, which bound() has found comparable.
    private static boolean isAtMost(Object a, Object b) {
        // Primitive comparison keeps NaN out of every range, and -0.0 within one that begins at 0.
        if (a instanceof Double || a instanceof Float) {
            return ((Number) a).doubleValue() <= ((Number) b).doubleValue();
        }
        return ((Comparable<Object>) a).compareTo(b) <= 0;
    }

    private static @Nullable Object bound(
            String key,
            @Nullable String text,
            ValueType<?> type,
            BuiltInConverter reader,
            BiConsumer<String, DeferredMessage> errors) {
        if (text == null) {
            return null;
        }
        boolean ordered = TypeKind.of(type).allowsRange() && Comparable.class.isAssignableFrom(type.javaType());
        if (!ordered) {
            errors.accept(key, new DeferredMessage("definition.not-ordered", key, type.name()));
            return null;
        }
        return readOwn(key, text, reader, errors);
    }

    private static @Nullable Object readOwn(
            String key, String text, BuiltInConverter reader, BiConsumer<String, DeferredMessage> errors) {
        try {
            return reader.read(text);
        } catch (InvalidValueException e) {
            errors.accept(key, new DeferredMessage("definition.refused", text, e.reason(false)));
            return null;
        }
    }
}
