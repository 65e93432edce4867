package dev.cliparser.annotation.internal.model;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;

/** Instantiates the converters, completers and predicates that annotations name. */
public final class Instantiator {
    private Instantiator() {}

    public static @Nullable Object of(Class<?> type, String location, RecordErrors errors) {
        try {
            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.trySetAccessible();
            return constructor.newInstance();
        } catch (InvocationTargetException e) {
            errors.add(location, "record.constructor-failed", type.getSimpleName(), String.valueOf(e.getCause()));
        } catch (IllegalAccessException e) {
            errors.add(location, "record.not-open", type.getSimpleName(), type.getPackageName());
        } catch (ReflectiveOperationException e) {
            errors.add(location, "record.no-constructor", type.getSimpleName());
        }
        return null;
    }
}
