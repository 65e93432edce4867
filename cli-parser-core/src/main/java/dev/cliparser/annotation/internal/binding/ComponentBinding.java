package dev.cliparser.annotation.internal.binding;

import dev.cliparser.Converter;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.Secret;
import dev.cliparser.ValueType;
import dev.cliparser.annotation.internal.model.ComponentModel;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a component gets the value of one parameter.
 *
 * @param parameter null for a literal word of a synopsis
 * @param needed whether every successful parse has a value for it
 * @param converter converts the parameter's value to the component's class; null if no converter is needed
 */
public record ComponentBinding(
        ComponentModel.Value part,
        String key,
        @Nullable Parameter<?> parameter,
        boolean needed,
        @Nullable Converter<?> converter)
        implements BindingPlan.BindingStep {

    /** Whether every value of {@code from} can be represented as {@code to} without loss. */
    public static boolean fits(Class<?> from, Class<?> to) {
        if (to.isAssignableFrom(from)) {
            return true;
        }
        boolean small = from == Byte.class || from == Short.class;
        boolean whole = small || from == Integer.class || from == Long.class;
        return (to == Integer.class && small)
                || (to == Long.class && whole)
                || (to == Double.class && whole && from != Long.class)
                || (to == BigInteger.class && whole)
                || (to == BigDecimal.class && (whole || from == BigInteger.class))
                || (to == File.class && from == Path.class)
                || (to == Secret.class && from == String.class);
    }

    /** Whether an option can be given and still have no value. */
    public static boolean canLackValue(Parameter<?> parameter) {
        return parameter instanceof Option<?> option
                && option.arity().min() == 0
                && option.implicit() == null
                && option.type() != ValueType.BOOLEAN
                && option.type() != ValueType.COUNT;
    }

    String displayName() {
        return parameter == null ? key : parameter.displayName();
    }

    /** The parameter's value with each element in the component's class. Only a converter throws. */
    Object convert(Object value) throws Exception {
        if (part.componentType().isList()) {
            List<Object> elements = new ArrayList<>();
            for (Object element : (List<?>) value) {
                elements.add(convertOne(element));
            }
            return elements;
        }
        if (part.componentType().isMap()) {
            return MapConverter.convert(this, value);
        }
        return convertOne(value);
    }

    Object convertOne(Object value) throws Exception {
        Class<?> to = part.componentType().element;
        if (converter != null) {
            Object converted = converter.convert(value.toString());
            if (converted == null) {
                throw new IllegalArgumentException();
            }
            return converted;
        } else if (to.isInstance(value)) {
            return value;
        } else if (value instanceof String text) {
            return Secret.of(text);
        } else if (value instanceof Path path) {
            return path.toFile();
        }
        return widen((Number) value, to);
    }

    private static Object widen(Number number, Class<?> to) {
        if (to == Integer.class) {
            return number.intValue();
        } else if (to == Long.class) {
            return number.longValue();
        } else if (to == Double.class) {
            return number.doubleValue();
        }
        return to == BigInteger.class ? BigInteger.valueOf(number.longValue()) : new BigDecimal(number.toString());
    }
}
