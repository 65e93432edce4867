package dev.cliparser.annotation.internal.model;

import dev.cliparser.annotation.internal.metadata.Component;
import dev.cliparser.annotation.internal.metadata.GenericType;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A component's type in three layers: an optional {@code Optional}, an optional container, and the element type. */
public final class ComponentType {
    /** The class of one value, boxed. */
    public final Class<?> element;

    private final Class<?> declared;
    private final GenericType content;
    private final @Nullable Class<?> container;
    private final boolean nullable;

    /** Whether it is an {@code Optional} or one of its three primitive forms. */
    private final boolean optional;

    /** Whether it has a default argument, in Kotlin. */
    public final boolean defaulted;

    /** The container of each key's values, in a {@code Map<K, List<T>>}; else null. */
    private final @Nullable Class<?> gathering;

    /** If a converter produces the whole content, such as a {@code byte[]}, that is one value and not a container. */
    ComponentType(Component component, @Nullable Class<?> converted) {
        GenericType type = component.type();
        this.declared = type.raw();
        this.nullable = component.nullable();
        this.defaulted = component.defaults() != null;
        // By name, since two of the four classes are not in the JDK's class-data archive.
        this.optional = declared.getName().startsWith("java.util.Optional");
        this.content = optional ? contentOf(type) : type;
        Class<?> raw = content.raw();
        this.container = holdsMany(raw, converted) ? raw : null;
        GenericType item = container == null
                ? content
                : raw.isArray() ? new GenericType(raw.getComponentType()) : content.argument(isMap() ? 1 : 0);
        this.gathering = isMap() && isCollection(item.raw()) && holdsMany(item.raw(), converted) ? item.raw() : null;
        this.element = boxed(gathering == null ? item.raw() : item.argument(0).raw());
    }

    private static boolean holdsMany(Class<?> raw, @Nullable Class<?> converted) {
        return (raw.isArray() || isCollection(raw) || raw == Map.class)
                && !(converted != null && raw != Iterable.class && raw.isAssignableFrom(converted));
    }

    private static boolean isCollection(Class<?> raw) {
        return raw == List.class
                || raw == Set.class
                || raw == Collection.class
                || raw == Iterable.class
                || raw == EnumSet.class;
    }

    public boolean isSingle() {
        return container == null;
    }

    public boolean isMap() {
        return container == Map.class;
    }

    public boolean isList() {
        return container != null && !isMap();
    }

    /** Whether this is a map from each key to all its values. */
    public boolean gathersValues() {
        return gathering != null;
    }

    /** The class of a map's keys. */
    Class<?> key() {
        return content.argument(0).raw();
    }

    boolean isCharArray() {
        return container == char[].class;
    }

    /** Puts one key's values into their container, where the map {@linkplain #gathersValues gathers} them. */
    public Object gather(List<?> values) {
        return contain(values, Objects.requireNonNull(gathering));
    }

    /** Whether the component can represent a missing value: it is nullable or an {@code Optional}, or has a default argument. */
    public boolean showsAbsence() {
        return nullable || defaulted || optional;
    }

    /** Wraps an element, a list or map of elements, or null for no value, in the component's declared type. */
    public @Nullable Object hold(@Nullable Object value) {
        if (value == null && defaulted) {
            return Component.OMITTED;
        }
        Object held = value instanceof List<?> list && container != null ? contain(list, container) : value;
        if (!optional) {
            return held;
        } else if (declared == Optional.class) {
            return Optional.ofNullable(held);
        } else if (declared == OptionalInt.class) {
            return held == null ? OptionalInt.empty() : OptionalInt.of((Integer) held);
        } else if (declared == OptionalLong.class) {
            return held == null ? OptionalLong.empty() : OptionalLong.of((Long) held);
        }
        return held == null ? OptionalDouble.empty() : OptionalDouble.of((Double) held);
    }

    static Class<?> boxed(Class<?> type) {
        // MethodType.wrap() would start the method handles.
        return type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0).getClass() : type;
    }

    private Object contain(List<?> list, Class<?> container) {
        if (container.isArray()) {
            Object array = Array.newInstance(container.getComponentType(), list.size());
            for (int i = 0; i < list.size(); i++) {
                Array.set(array, i, list.get(i));
            }
            return array;
        }
        if (container == EnumSet.class) {
            return enumSetOf(list);
        }
        return container == Set.class ? Collections.unmodifiableSet(new LinkedHashSet<>(list)) : List.copyOf(list);
    }

    @SuppressWarnings("unchecked") // The element of an EnumSet is an enum.
    private <E extends Enum<E>> Set<E> enumSetOf(List<?> constants) {
        Set<E> set = EnumSet.noneOf((Class<E>) element);
        set.addAll((List<E>) constants);
        return set;
    }

    private static GenericType contentOf(GenericType optional) {
        if (optional.raw() == Optional.class) {
            return optional.argument(0);
        } else if (optional.raw() == OptionalInt.class) {
            return new GenericType(Integer.class);
        }
        return new GenericType(optional.raw() == OptionalLong.class ? Long.class : Double.class);
    }
}
