package dev.cliparser.spring.internal.output;

import dev.cliparser.internal.model.RecordTypes;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.CollectionUtils;
import org.springframework.util.ReflectionUtils;

/** Turns an object into maps, lists and scalars. With Jackson, they are those of its JSON. */
final class Fields {
    private final @Nullable Jackson jackson;
    private final Map<Class<?>, List<String>> properties = new HashMap<>();

    Fields(@Nullable Jackson jackson) {
        this.jackson = jackson;
    }

    @Nullable
    Object of(@Nullable Object value) {
        if (value instanceof Map.Entry<?, ?> entry) {
            return Arrays.asList(of(entry.getKey()), of(entry.getValue()));
        } else if (jackson == null || value == null || value instanceof String) {
            return plain(value);
        }
        Object read = jackson.read(jackson.write(value));
        if (!(read instanceof Map<?, ?> written) || value instanceof Map) {
            return read;
        }
        // A property that JSON leaves out keeps its column, or the others would move.
        Map<Object, @Nullable Object> all = new LinkedHashMap<>();
        properties.computeIfAbsent(value.getClass(), jackson::propertiesOf).forEach(name -> all.put(name, null));
        all.putAll(written);
        return all;
    }

    /** The text of what {@link #of} has given, or of a part of it. */
    static String text(@Nullable Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(Fields::nested).collect(Collectors.joining(", "));
        } else if (value instanceof Map<?, ?> entries) {
            return entries.entrySet().stream()
                    .map(entry -> entry.getKey() + "=" + nested(entry.getValue()))
                    .collect(Collectors.joining(", "));
        } else if (value instanceof BigDecimal number && Math.abs(number.scale()) < 30) {
            return number.toPlainString();
        }
        return value == null ? "" : value.toString();
    }

    private static String nested(@Nullable Object value) {
        return value instanceof List
                ? "[" + text(value) + "]"
                : value instanceof Map ? "{" + text(value) + "}" : text(value);
    }

    private static @Nullable Object plain(@Nullable Object value) {
        Map<String, @Nullable Object> parts = new LinkedHashMap<>();
        if (value == null || value instanceof String) {
            return value;
        } else if (value instanceof Optional<?> optional) {
            return plain(optional.orElse(null));
        } else if (value instanceof Collection || value.getClass().isArray()) {
            List<@Nullable Object> items = new ArrayList<>();
            (value instanceof Collection<?> all ? all : CollectionUtils.arrayToList(value))
                    .forEach(item -> items.add(plain(item)));
            return items;
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> parts.put(String.valueOf(key), plain(item)));
            return parts;
        } else if (RecordTypes.isRecord(value.getClass())) {
            for (Field field : RecordTypes.fieldsOf(value.getClass())) {
                ReflectionUtils.makeAccessible(field);
                parts.put(field.getName(), plain(ReflectionUtils.getField(field, value)));
            }
            return parts;
        } else if (ClassUtils.getMethod(value.getClass(), "toString").getDeclaringClass() == Object.class) {
            throw StarterMessages.error("result.bean", value.getClass().getName());
        }
        return value;
    }
}
