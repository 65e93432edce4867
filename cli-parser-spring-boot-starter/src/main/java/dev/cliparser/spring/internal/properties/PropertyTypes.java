package dev.cliparser.spring.internal.properties;

import dev.cliparser.Secret;
import dev.cliparser.ValueType;
import java.lang.annotation.Annotation;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ClassUtils;
import org.springframework.util.unit.DataSize;

/** Tells values from beans, and gives a property the type that its value has in {@code ParsedArguments}. */
public final class PropertyTypes {
    private static final List<ValueType<?>> BUILT_IN = List.of(
            ValueType.STRING,
            ValueType.BOOLEAN,
            ValueType.BYTE,
            ValueType.SHORT,
            ValueType.INT,
            ValueType.LONG,
            ValueType.FLOAT,
            ValueType.DOUBLE,
            ValueType.BIG_INTEGER,
            ValueType.DECIMAL,
            ValueType.PATH,
            ValueType.FILE,
            ValueType.SECRET);

    private PropertyTypes() {}

    /** Whether a class is a value in itself, and not a bean with properties. */
    static boolean isValue(Class<?> type) {
        return type.getClassLoader() == null
                || type.isEnum()
                || type.isInterface()
                || type == Secret.class
                || type == DataSize.class
                || type.getName().startsWith("java.")
                || type.getName().startsWith("org.springframework.util.");
    }

    /** The type of a list's elements or a map's values; null for anything else. */
    static @Nullable ResolvableType elementOf(ResolvableType type) {
        Class<?> raw = type.toClass();
        if (Map.class.isAssignableFrom(raw)) {
            return type.asMap().getGeneric(1);
        }
        if (Collection.class.isAssignableFrom(raw)) {
            return type.asCollection().getGeneric();
        }
        return raw.isArray() && raw != char[].class && raw != byte[].class ? type.getComponentType() : null;
    }

    /** Whether Boot binds it part by part. A class such as {@code MediaType} has getters, but is read from a text. */
    public static boolean hasParts(ResolvableType type) {
        List<BindableProperty> parts = isValue(type.toClass()) ? List.of() : BindableProperty.of(type, null, true);
        return parts.stream().anyMatch(BindableProperty::writable)
                || (!parts.isEmpty() && !isConvertible(type.toClass()));
    }

    /** Whether Boot reads it from a text, without a converter bean. */
    static boolean isConvertible(Class<?> type) {
        return ApplicationConversionService.getSharedInstance().canConvert(String.class, type)
                || BeanUtils.findEditorByConvention(type) != null;
    }

    /** Whether converting to it opens nothing, and does not ask the name service. */
    public static boolean isHarmless(Class<?> type) {
        return !AutoCloseable.class.isAssignableFrom(type) && !type.getName().startsWith("java.net.Inet");
    }

    /** Text, for a class of the application's and for one that only a converter bean could read. */
    static ValueType<?> of(ResolvableType declared, List<Annotation> annotations) {
        if (declared.toClass() == Optional.class) {
            return of(declared.getGeneric(), annotations);
        }
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(declared.toClass());
        for (ValueType<?> builtIn : BUILT_IN) {
            if (builtIn.javaType() == type) {
                return builtIn;
            }
        }
        TypeDescriptor target =
                new TypeDescriptor(ResolvableType.forClass(type), type, annotations.toArray(new Annotation[0]));
        boolean checkable = isValue(type)
                && type != Object.class
                && isHarmless(type)
                && ApplicationConversionService.getSharedInstance()
                        .canConvert(TypeDescriptor.valueOf(String.class), target);
        return checkable ? byBoot(type, target) : ValueType.STRING;
    }

    private static <T> ValueType<T> byBoot(Class<T> type, TypeDescriptor target) {
        return ValueType.of(labelOf(type), type, text -> {
            try {
                return type.cast(Objects.requireNonNull(
                        ApplicationConversionService.getSharedInstance()
                                .convert(text.strip(), TypeDescriptor.valueOf(String.class), target),
                        ""));
            } catch (ConversionException e) {
                // Its message names classes, and only repeats the text.
                throw new IllegalArgumentException("", e);
            }
        });
    }

    public static String labelOf(Class<?> type) {
        String name = type.isArray() ? "text" : type.getSimpleName();
        return name.equals(name.toUpperCase(Locale.ROOT))
                ? name.toLowerCase(Locale.ROOT)
                : DataObjectPropertyName.toDashedForm(name);
    }
}
