package dev.cliparser.annotation;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A component's type, taken apart: perhaps an {@code Optional}, around perhaps a container, around the elements. */
final class Holder {
    /** The class of one value, boxed. */
    final Class<?> element;

    private final Class<?> declared;
    private final Type content;
    private final @Nullable Class<?> container;
    private final boolean nullable;

    /** A converter that makes the whole content, such as a {@code byte[]}, keeps that from being a container. */
    Holder(RecordComponent component, boolean nullable, @Nullable Class<?> converted) {
        this.declared = component.getType();
        this.nullable = nullable;
        this.content = contentOf(component);
        Class<?> raw = raw(content);
        boolean many = raw.isArray()
                || raw == List.class
                || raw == Set.class
                || raw == Collection.class
                || raw == Iterable.class
                || raw == Map.class;
        if (!many || (converted != null && raw != Iterable.class && raw.isAssignableFrom(converted))) {
            this.container = null;
            this.element = boxed(raw);
        } else {
            this.container = raw;
            this.element = boxed(raw.isArray() ? raw.getComponentType() : raw(argument(content, isMap() ? 1 : 0)));
        }
    }

    boolean isSingle() {
        return container == null;
    }

    boolean isMap() {
        return container == Map.class;
    }

    boolean isList() {
        return container != null && !isMap();
    }

    /** Whether this is a container that a parameter cannot fill as its author would expect. */
    boolean isUnfillable() {
        return container == char[].class || (isMap() && raw(argument(content, 0)) != String.class);
    }

    /** Whether the component can tell that there is no value. */
    boolean showsAbsence() {
        return nullable
                || declared == Optional.class
                || declared == OptionalInt.class
                || declared == OptionalLong.class
                || declared == OptionalDouble.class;
    }

    /** The component's value for one element, a list or map of them, or null for none. */
    @Nullable
    Object hold(@Nullable Object value) {
        Object held = value instanceof List<?> list && container != null ? contain(list, container) : value;
        if (declared == Optional.class) {
            return Optional.ofNullable(held);
        } else if (declared == OptionalInt.class) {
            return held == null ? OptionalInt.empty() : OptionalInt.of((Integer) held);
        } else if (declared == OptionalLong.class) {
            return held == null ? OptionalLong.empty() : OptionalLong.of((Long) held);
        } else if (declared == OptionalDouble.class) {
            return held == null ? OptionalDouble.empty() : OptionalDouble.of((Double) held);
        }
        return held;
    }

    static Class<?> boxed(Class<?> type) {
        return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
    }

    private static Object contain(List<?> list, Class<?> container) {
        if (container.isArray()) {
            Object array = Array.newInstance(container.getComponentType(), list.size());
            for (int i = 0; i < list.size(); i++) {
                Array.set(array, i, list.get(i));
            }
            return array;
        }
        return container == Set.class ? Collections.unmodifiableSet(new LinkedHashSet<>(list)) : List.copyOf(list);
    }

    private static Type contentOf(RecordComponent component) {
        Class<?> type = component.getType();
        if (type == OptionalInt.class) {
            return Integer.class;
        } else if (type == OptionalLong.class) {
            return Long.class;
        } else if (type == OptionalDouble.class) {
            return Double.class;
        }
        return type == Optional.class ? argument(component.getGenericType(), 0) : component.getGenericType();
    }

    private static Type argument(Type type, int index) {
        Type argument =
                type instanceof ParameterizedType generic ? generic.getActualTypeArguments()[index] : Object.class;
        return argument instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : argument;
    }

    private static Class<?> raw(Type type) {
        if (type instanceof Class<?> plain) {
            return plain;
        } else if (type instanceof ParameterizedType generic) {
            return raw(generic.getRawType());
        }
        return type instanceof GenericArrayType array
                ? raw(array.getGenericComponentType()).arrayType()
                : Object.class;
    }
}
