package dev.cliparser.internal.model;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells which classes can stand for a command line. A "record" in this library is also a Kotlin data class or object,
 * and a "sealed type" is a sealed interface or a Kotlin sealed class. Asking about Java's needs no Kotlin.
 */
public final class RecordTypes {
    private RecordTypes() {}

    public static boolean isRecord(Class<?> type) {
        return type.isRecord() || isKotlinRecord(type);
    }

    public static boolean isKotlinRecord(Class<?> type) {
        if (type.getClassLoader() == null || type.isEnum() || type.isInterface() || type.isArray()) {
            return false;
        }
        try {
            for (Method method : type.getDeclaredMethods()) {
                // The compiler writes it for each data class.
                if (method.getName().startsWith("copy") && method.getName().endsWith("$default")) {
                    return isKotlin(type);
                }
            }
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().equals("INSTANCE") && field.getType() == type) {
                    return isKotlin(type);
                }
            }
            return false;
        } catch (NoClassDefFoundError mentionsAnOptionalDependency) {
            return false;
        }
    }

    public static boolean isSealed(Class<?> type) {
        return (type.isInterface() && type.isSealed())
                || (Modifier.isAbstract(type.getModifiers())
                        && isKotlin(type)
                        && (type.isSealed()
                                || !KotlinSealedTypes.subtypesOf(type).isEmpty()));
    }

    /** The direct subtypes of a sealed type. */
    public static List<Class<?>> subtypesOf(Class<?> sealed) {
        return isKotlin(sealed) ? KotlinSealedTypes.subtypesOf(sealed) : List.of(sealed.getPermittedSubclasses());
    }

    /** The fields that hold a record's components. */
    public static List<Field> fieldsOf(Class<?> record) {
        List<Field> fields = new ArrayList<>();
        for (Field field : record.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
                fields.add(field);
            }
        }
        return fields;
    }

    /** The records and sealed types that these types are or hold, at any depth. */
    public static Set<Class<?>> reachableFrom(Collection<? extends Type> types) {
        Set<Class<?>> found = new LinkedHashSet<>();
        Deque<Type> queue = new ArrayDeque<>(types);
        while (!queue.isEmpty()) {
            Type next = queue.remove();
            if (next instanceof ParameterizedType generic) {
                queue.add(generic.getRawType());
                queue.addAll(List.of(generic.getActualTypeArguments()));
            } else if (next instanceof WildcardType wildcard) {
                queue.addAll(List.of(wildcard.getUpperBounds()));
            } else if (next instanceof Class<?> type && isSealed(type) && found.add(type)) {
                queue.addAll(subtypesOf(type));
            } else if (next instanceof Class<?> type && isRecord(type) && found.add(type)) {
                for (Field field : fieldsOf(type)) {
                    queue.add(field.getGenericType());
                }
            }
        }
        return found;
    }

    public static boolean isKotlin(Class<?> type) {
        if (type.getClassLoader() == null || type.isEnum()) {
            return false;
        }
        // Looking for the annotation's class first would, without Kotlin, open every jar on the class path.
        for (Annotation annotation : type.getDeclaredAnnotations()) {
            if (annotation.annotationType().getName().equals("kotlin.Metadata")) {
                return true;
            }
        }
        return false;
    }

    /** The field that holds a Kotlin class's companion object, if it has one. */
    public static @Nullable Field companionOf(Class<?> type) {
        for (Field field : isKotlin(type) ? type.getDeclaredFields() : new Field[0]) {
            if (Modifier.isStatic(field.getModifiers())
                    && field.getType().getName().equals(type.getName() + "$" + field.getName())) {
                return field;
            }
        }
        return null;
    }

    /** Whether the library that reads Kotlin's classes is there. */
    public static boolean canReadKotlin() {
        try {
            Class.forName("kotlin.reflect.full.KClasses", false, RecordTypes.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
