package dev.cliparser.spring.internal.env;

import dev.cliparser.Command;
import dev.cliparser.Parameter;
import dev.cliparser.Secret;
import dev.cliparser.UsageException;
import dev.cliparser.ValueType;
import dev.cliparser.Values;
import dev.cliparser.internal.bridge.CommandTree;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.PropertyPlaceholderHelper;

/** Writes one parameter's value as properties that Boot reads back as the same value, and never evaluates. */
final class PropertyValueWriter {
    private final Parameter<?> parameter;
    private final Command command;
    private final String name;
    private final Map<String, Object> properties = new LinkedHashMap<>();

    PropertyValueWriter(Parameter<?> parameter, Command command) {
        this.command = command;
        this.parameter = parameter;
        this.name = Objects.requireNonNull(parameter.property());
    }

    /** Throws a {@link UsageException} for a text that Spring could not keep as text. */
    static Map<String, Object> of(Parameter<?> parameter, Values values) {
        PropertyValueWriter writer = new PropertyValueWriter(parameter, values.command());
        return writer.write(values.get(parameter), writer.asGiven(values));
    }

    /** Writes the value in its plainest form, unless there are {@code given} pieces. */
    Map<String, Object> write(@Nullable Object value, List<String> given) {
        if (value instanceof Map<?, ?> map && parameter.map()) {
            putMap(map, given);
        } else if (value instanceof List<?> list && parameter.isList()) {
            putList(list, given);
        } else if (value != null) {
            put(name, given.isEmpty() ? textOf(value) : given.get(given.size() - 1));
        }
        return properties;
    }

    /** The pieces as given, for a type whose {@code toString} need not give them back; otherwise empty. */
    private List<String> asGiven(Values values) {
        ValueType<?> type = parameter.type();
        boolean keepsInput = type == ValueType.PATH
                || type == ValueType.DIRECTORY
                || type == ValueType.FILE
                || (type.converter() != null && !type.javaType().isEnum());
        List<String> pieces = new ArrayList<>();
        String separator = parameter.separator();
        for (String text : keepsInput && !parameter.secret() ? values.texts(parameter.key()) : List.<String>of()) {
            pieces.addAll(
                    separator == null
                            ? List.of(text)
                            : text.isEmpty() ? List.of() : List.of(text.split(Pattern.quote(separator), -1)));
        }
        return pieces;
    }

    private void putList(List<?> list, List<String> given) {
        List<String> texts =
                given.isEmpty() ? list.stream().map(PropertyValueWriter::textOf).toList() : given;
        // @Value reads only the comma form, which cannot hold every element.
        if (texts.stream().noneMatch(text -> text.isEmpty() || text.contains(",") || !text.equals(text.strip()))) {
            put(name, String.join(",", texts));
            return;
        }
        for (int i = 0; i < texts.size(); i++) {
            put(name + "[" + i + "]", texts.get(i));
        }
    }

    private void putMap(Map<?, ?> map, List<String> given) {
        Map<String, String> texts = new LinkedHashMap<>();
        map.forEach((key, value) -> texts.put(key.toString(), textOf(value)));
        for (String piece : given) {
            String[] pair = CommandTree.asPair(piece, parameter).split("=", 2);
            texts.put(pair[0], pair[1]);
        }
        texts.forEach((key, text) -> put(nameOfEntry(key), text));
    }

    String nameOfEntry(String key) {
        if (key.contains("[") || key.contains("]")) {
            throw rejection("spring.bracket");
        }
        // Boot drops other characters from a key, unless it stands in brackets.
        boolean needsNoBrackets =
                key.chars().allMatch(c -> c == '.' || c == '-' || (c < 128 && Character.isLetterOrDigit(c)))
                        && !("." + key + ".").contains("..");
        return needsNoBrackets ? name + "." + key : name + "[" + key + "]";
    }

    private static String textOf(Object value) {
        if (value instanceof Secret secret) {
            return secret.reveal();
        }
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        return value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
    }

    private void put(String key, String text) {
        properties.put(key, literal(text));
    }

    /** The form of a text that Spring reads back as that text. */
    String literal(String text) {
        if (text.contains("#{")) {
            throw rejection("spring.expression");
        }
        return text.contains("${") ? escaped(text) : text;
    }

    /** Spring drops an escape only before a placeholder that is closed, so each form is tried on its own parser. */
    private String escaped(String text) {
        PropertyPlaceholderHelper spring = new PropertyPlaceholderHelper("${", "}", ":", '\\', true);
        int closed = text.lastIndexOf('}') + 1;
        String onlyClosed = text.substring(0, closed).replace("${", "\\${") + text.substring(closed);
        for (String form : List.of(text.replace("${", "\\${"), onlyClosed, text)) {
            try {
                if (spring.replacePlaceholders(form, placeholder -> "resolved").equals(text)) {
                    return form;
                }
            } catch (IllegalArgumentException | StackOverflowError e) {
                break;
            }
        }
        throw rejection("spring.placeholder");
    }

    private UsageException rejection(String key) {
        return UsageException.forParameter(parameter.key(), command.message(key, name));
    }
}
