package dev.cliparser.spring.internal.properties;

import dev.cliparser.ValueType;
import dev.cliparser.internal.text.Texts;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.core.convert.ConversionException;
import org.springframework.util.unit.DataSize;

/** Writes a property's default as a user would type it. */
final class PropertyDefaults {
    private PropertyDefaults() {}

    /** None if any of them cannot be written, or if they only say that nothing is set. */
    static List<String> of(@Nullable Object value, ValueType<?> type, boolean isList) {
        Collection<?> values = value instanceof Collection<?> many
                ? many
                : value instanceof Object[] array ? Arrays.asList(array) : value == null ? List.of() : List.of(value);
        if (isList && values.size() == 1 && values.iterator().next() instanceof String joined) {
            values = Stream.of(joined.split(",", -1)).map(String::strip).toList();
        }
        List<String> texts = new ArrayList<>();
        for (Object each : values) {
            Object read = each instanceof String given ? asBootReads(given, type.javaType()) : each;
            String text = read == null ? null : textOf(read, type);
            if (text == null || text.isEmpty() || text.contains("${")) {
                return List.of();
            }
            texts.add(text);
        }
        boolean isOff = type == ValueType.BOOLEAN && texts.equals(List.of("false"));
        return isOff || (!isList && texts.size() > 1) ? List.of() : texts;
    }

    /** In {@code @DefaultValue}, Boot takes spellings that the parser does not, such as {@code #ff}. */
    private static @Nullable Object asBootReads(String text, Class<?> type) {
        try {
            boolean hasOtherSpellings = Number.class.isAssignableFrom(type) || type == Boolean.class || type.isEnum();
            return hasOtherSpellings
                    ? ApplicationConversionService.getSharedInstance().convert(text, type)
                    : text;
        } catch (ConversionException onlyAConverterBeanCan) {
            return null;
        }
    }

    /** Null if the type would not read it. */
    private static @Nullable String textOf(Object value, ValueType<?> type) {
        String text = value.toString();
        if ((value instanceof Double || value instanceof Float) && !Double.isFinite(((Number) value).doubleValue())) {
            return null;
        } else if (value instanceof Enum<?> constant) {
            text = Texts.shownName(constant);
        } else if (value instanceof Duration duration) {
            text = shortest(
                    duration.toMillis(),
                    List.of(86_400_000L, 3_600_000L, 60_000L, 1000L, 1L),
                    List.of("d", "h", "m", "s", "ms"));
        } else if (value instanceof DataSize size) {
            text = shortest(size.toBytes(), List.of(1L << 30, 1L << 20, 1L << 10, 1L), List.of("GB", "MB", "KB", "B"));
        }
        try {
            if (type.converter() == null) {
                return value instanceof String || type.javaType().isInstance(value) ? text : null;
            }
            Object read = type.converter().convert(text);
            return value instanceof String || read.equals(value) ? text : null;
        } catch (Exception e) {
            return null;
        }
    }

    private static String shortest(long amount, List<Long> factors, List<String> units) {
        int unit = amount == 0 ? factors.size() - 1 : 0;
        while (amount % factors.get(unit) != 0) {
            unit++;
        }
        return amount / factors.get(unit) + units.get(unit);
    }
}
