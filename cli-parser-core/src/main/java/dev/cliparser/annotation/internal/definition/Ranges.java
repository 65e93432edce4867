package dev.cliparser.annotation.internal.definition;

import dev.cliparser.Arity;
import dev.cliparser.annotation.internal.metadata.AnnotationAttributes;
import dev.cliparser.annotation.internal.model.RecordErrors;
import org.jspecify.annotations.Nullable;

/** Reads {@code 2}, {@code 0..1} and {@code 1..*}. */
final class Ranges {
    private Ranges() {}

    /** Null if the attribute is not set, or is a mistake. */
    static @Nullable Arity read(AnnotationAttributes attributes, String name, String location, RecordErrors mistakes) {
        if (!attributes.has(name)) {
            return null;
        }
        String text = attributes.text(name);
        int dots = text.indexOf("..");
        String upper = dots < 0 ? text : text.substring(dots + 2);
        int min = number(dots < 0 ? text : text.substring(0, dots));
        int max = upper.equals("*") ? Arity.MANY : number(upper);
        if (min < 0 || max < min) {
            mistakes.add(location, "record.bad-range", name, text);
            return null;
        }
        return new Arity(min, max);
    }

    private static int number(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            return -1;
        }
    }
}
