package dev.cliparser.internal.report;

import dev.cliparser.internal.text.Texts;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, numbers and booleans as JSON on one line, and anything else as a string. */
public final class JsonWriter {
    private JsonWriter() {}

    /** All but printable ASCII is escaped, so the text survives any encoding and cannot steer a terminal. */
    public static String of(@Nullable Object value) {
        String readable = unescaped(value);
        StringBuilder json = new StringBuilder(readable.length());
        readable.chars().forEach(c -> json.append(c > '~' ? Texts.escape(c) : Character.toString(c)));
        return json.toString();
    }

    /** For people: letters stay as they are. */
    static String readable(@Nullable Object value) {
        return Texts.visible(unescaped(value));
    }

    private static String unescaped(@Nullable Object value) {
        StringBuilder json = new StringBuilder();
        write(value, json);
        return json.toString();
    }

    private static void write(@Nullable Object value, StringBuilder json) {
        if (value instanceof Map<?, ?> map) {
            json.append('{');
            String comma = "";
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                quote(entry.getKey().toString(), json.append(comma));
                write(entry.getValue(), json.append(": "));
                comma = ", ";
            }
            json.append('}');
        } else if (value instanceof Collection<?> items) {
            json.append('[');
            String comma = "";
            for (Object item : items) {
                write(item, json.append(comma));
                comma = ", ";
            }
            json.append(']');
        } else if (value instanceof BigDecimal decimal) {
            json.append(decimal.toPlainString());
        } else if (value == null || value instanceof Boolean || (value instanceof Number number && isFinite(number))) {
            json.append(value);
        } else {
            quote(value.toString(), json);
        }
    }

    private static boolean isFinite(Number number) {
        return !(number instanceof Double || number instanceof Float) || Double.isFinite(number.doubleValue());
    }

    private static void quote(String text, StringBuilder json) {
        json.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                json.append('\\').append(c);
            } else if (c == '\n') {
                json.append("\\n");
            } else if (c < ' ') {
                json.append(Texts.escape(c));
            } else {
                json.append(c);
            }
        }
        json.append('"');
    }
}
