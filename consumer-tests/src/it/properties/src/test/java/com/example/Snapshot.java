package com.example;

import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.springframework.util.ReflectionUtils;

/** Describes a bound object, one line for each value in it. */
final class Snapshot {
    private final List<String> lines = new ArrayList<>();

    static List<String> of(Object bean) {
        Snapshot snapshot = new Snapshot();
        snapshot.add("", bean);
        return snapshot.lines;
    }

    private void add(String path, Object value) {
        if (value instanceof Map<?, ?> map) {
            lines.add(path + " has " + map.size());
            map.forEach((key, each) -> add(path + "[" + key + "]", each));
        } else if (value instanceof Collection<?> many) {
            add(path, many.toArray());
        } else if (value instanceof Optional<?> optional) {
            add(path + "?", optional.orElse(null));
        } else if (value != null && value.getClass().isArray()) {
            lines.add(path + " has " + Array.getLength(value));
            IntStream.range(0, Array.getLength(value)).forEach(i -> add(path + "[" + i + "]", Array.get(value, i)));
        } else if (value != null && !(value instanceof Enum<?>) && hasParts(value.getClass())) {
            ReflectionUtils.doWithFields(
                    value.getClass(),
                    field -> {
                        ReflectionUtils.makeAccessible(field);
                        add(path + "." + field.getName(), field.get(value));
                    },
                    field -> !Modifier.isStatic(field.getModifiers()));
        } else {
            lines.add(path + " = " + (value == null ? null : "'" + value + "'"));
        }
    }

    private static boolean hasParts(Class<?> type) {
        return type.getName().matches("(com\\.example|org\\.springframework\\.boot)\\..*");
    }
}
