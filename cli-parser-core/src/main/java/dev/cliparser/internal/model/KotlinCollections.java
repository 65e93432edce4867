package dev.cliparser.internal.model;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parser's collections cannot be changed, but Kotlin's {@code MutableList} is a plain {@code List} to Java. */
public final class KotlinCollections {
    private KotlinCollections() {}

    /** Returns a copy that can be changed, if the type asks for one. Only its name in Kotlin tells that. */
    public static @Nullable Object fit(@Nullable Object value, String kotlinType) {
        if (!kotlinType.contains("kotlin.collections.Mutable") || value instanceof EnumSet) {
            return value;
        } else if (value instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
            map.forEach((key, each) -> copy.put(key, fit(each, kotlinType)));
            return copy;
        }
        return value instanceof List<?> list
                ? new ArrayList<>(list)
                : value instanceof Set<?> set ? new LinkedHashSet<>(set) : value;
    }
}
