package dev.cliparser.spring.internal.validation;

import dev.cliparser.annotation.Bound;
import dev.cliparser.internal.model.RecordTypes;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * When startup goes on after a bad command line, a record that breaks a constraint is absent, as one that rejected its
 * values is.
 */
public final class InvalidRecords {
    private InvalidRecords() {}

    /** The records with violations, and all that hold them. */
    public static Set<Object> among(Bound bound, Set<Object> violating) {
        Set<Object> invalid = Collections.newSetFromMap(new IdentityHashMap<>());
        invalid.addAll(violating);
        for (Object record : invalid.isEmpty() ? List.of() : bound.records()) {
            for (Field component : RecordTypes.fieldsOf(record.getClass())) {
                ReflectionUtils.makeAccessible(component);
                if (holdsAny(ReflectionUtils.getField(component, record), invalid)) {
                    invalid.add(record);
                }
            }
        }
        return invalid;
    }

    private static boolean holdsAny(@Nullable Object value, Set<Object> invalid) {
        if (value instanceof Collection<?> many) {
            return many.stream().anyMatch(invalid::contains);
        }
        return invalid.contains(value instanceof Optional<?> optional ? optional.orElse(null) : value);
    }
}
