package dev.cliparser.spring.internal.properties;

import dev.cliparser.Secret;
import dev.cliparser.ValueType;
import dev.cliparser.internal.text.Texts;
import java.lang.annotation.Annotation;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ClassUtils;
import org.springframework.util.unit.DataSize;

/** The value types of properties. Each takes what Boot's binder takes. */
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
    public static boolean isValue(Class<?> type) {
        return type.getClassLoader() == null
                || type.isEnum()
                || type.isInterface()
                || type == Secret.class
                || type == DataSize.class
                || type.getName().startsWith("java.")
                || type.getName().startsWith("org.springframework.util.");
    }

    /** Text, which is not checked, where only a converter bean could read the class. */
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
        // A check must open nothing, and must not ask the name service.
        boolean checkable = isValue(type)
                && type != Object.class
                && !AutoCloseable.class.isAssignableFrom(type)
                && !type.getName().startsWith("java.net.Inet")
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

    /** A default as a user would write it; null if its type would not read that. */
    static @Nullable String textOf(Object value, ValueType<?> type) {
        String text = value.toString();
        if (value instanceof Enum<?> constant) {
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
