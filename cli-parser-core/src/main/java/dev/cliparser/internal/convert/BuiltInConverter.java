package dev.cliparser.internal.convert;

import dev.cliparser.Converter;
import dev.cliparser.ValueType;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.text.Texts;
import java.math.BigInteger;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Converts a text by a parameter's type alone. The common types are here; the others' classes load only on use. */
public final class BuiltInConverter {
    private static final int SURE_DIGITS = 18;

    /** The built-in type's name; empty for a type with a converter, which may have any name. */
    private final String builtIn;

    private final ValueType<?> type;
    private final @Nullable String radix;
    private final @Nullable DateTimeParser timeFormat;

    /** Fails for a wrong {@code format}. */
    public BuiltInConverter(ParameterSpec parameter) throws InvalidValueException {
        this.type = parameter.type;
        this.builtIn = type.converter() == null ? type.name() : "";
        this.radix = parameter.radix;
        this.timeFormat = isTime(type) ? new DateTimeParser(builtIn, parameter.format) : null;
    }

    public static boolean isTime(ValueType<?> type) {
        return type == ValueType.DATE
                || type == ValueType.TIME
                || type == ValueType.DATETIME
                || type == ValueType.INSTANT;
    }

    public static boolean isWhole(ValueType<?> type) {
        return type.converter() == null
                && switch (type.name()) {
                    case "int", "long", "uint", "ulong", "big-integer", "byte", "short", "count" -> true;
                    default -> false;
                };
    }

    /** True or false for the texts that a boolean accepts, or else null. */
    public static @Nullable Boolean truthOf(String text) {
        if (text.equals("true")) {
            return Boolean.TRUE;
        }
        return switch (text.length() > 5 ? "" : Texts.fold(text)) {
            case "true", "yes", "y", "on", "1" -> Boolean.TRUE;
            case "false", "no", "n", "off", "0" -> Boolean.FALSE;
            default -> null;
        };
    }

    Object read(String text) throws InvalidValueException {
        return switch (builtIn) {
            case "string" -> text;
            case "boolean" -> bool(text);
            case "path", "arg-file" -> path(text);
            case "int" -> Integer.valueOf((int) whole(text, Integer.MIN_VALUE, Integer.MAX_VALUE));
            case "count" -> Integer.valueOf((int) whole(text, 0, Integer.MAX_VALUE));
            case "long" -> Long.valueOf(whole(text, Long.MIN_VALUE, Long.MAX_VALUE));
            case "uint" -> Long.valueOf(whole(text, 0, 0xffffffffL));
            case "short" -> Short.valueOf((short) whole(text, Short.MIN_VALUE, Short.MAX_VALUE));
            case "byte" -> Byte.valueOf((byte) whole(text, Byte.MIN_VALUE, Byte.MAX_VALUE));
            case "ulong" -> unsignedLong(text);
            case "big-integer" -> NumberParser.whole(text, radix);
            case "float" -> Float.valueOf((float) NumberParser.floating(text, true));
            case "double" -> Double.valueOf(NumberParser.floating(text, false));
            case "decimal" -> NumberParser.decimal(text);
            case "duration" -> UnitParser.duration(text);
            case "size" -> Long.valueOf(UnitParser.size(text));
            default -> other(text);
        };
    }

    private Object other(String text) throws InvalidValueException {
        Converter<?> converter = type.converter();
        if (converter != null) {
            return TextConverters.convert(type.name(), converter, text);
        }
        return timeFormat != null ? timeFormat.read(text) : TextConverters.read(builtIn, text);
    }

    private static Boolean bool(String text) throws InvalidValueException {
        Boolean truth = truthOf(text);
        if (truth == null) {
            throw new InvalidValueException("value.boolean");
        }
        return truth;
    }

    static Path path(String text) throws InvalidValueException {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new InvalidValueException("value.path", Texts.shown(e.getReason()));
        }
    }

    private long whole(String text, long min, long max) throws InvalidValueException {
        long value = radix == null ? plainDigits(text) : -1;
        if (value < 0) {
            BigInteger big = NumberParser.whole(text, radix);
            if (big.bitLength() > 63) {
                throw new InvalidValueException("value.whole-range", min, max);
            }
            value = big.longValue();
        }
        if (value < min || value > max) {
            throw new InvalidValueException("value.whole-range", min, max);
        }
        return value;
    }

    /** The value of a few decimal digits, which most numbers are; or -1. */
    private static long plainDigits(String text) {
        if (text.isEmpty() || text.length() > SURE_DIGITS) {
            return -1;
        }
        long value = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < '0' || c > '9') {
                return -1;
            }
            value = value * 10 + (c - '0');
        }
        return value;
    }

    private BigInteger unsignedLong(String text) throws InvalidValueException {
        BigInteger value = NumberParser.whole(text, radix);
        if (value.signum() < 0 || value.bitLength() > 64) {
            throw new InvalidValueException("value.whole-range", 0, Long.toUnsignedString(-1));
        }
        return value;
    }
}
