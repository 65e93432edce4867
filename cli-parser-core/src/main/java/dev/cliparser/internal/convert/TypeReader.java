package dev.cliparser.internal.convert;

import dev.cliparser.Converter;
import dev.cliparser.Parameter;
import dev.cliparser.ValueType;
import dev.cliparser.internal.text.Texts;
import java.math.BigInteger;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Converts a text by a parameter's type alone. The common types are here; the others' classes load only on use. */
public final class TypeReader {
    private static final int SURE_DIGITS = 18;

    /** The built-in type's name; empty for a type with a converter, which may have any name. */
    private final String builtIn;

    private final ValueType<?> type;
    private final @Nullable String radix;
    private final @Nullable TimeFormat timeFormat;

    /** Fails for a wrong {@code format}. */
    public TypeReader(Parameter<?> parameter) throws BadValue {
        this.type = parameter.type();
        this.builtIn = type.converter() == null ? type.name() : "";
        this.radix = parameter.radix();
        this.timeFormat = isTime(type) ? new TimeFormat(builtIn, parameter.format()) : null;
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

    Object read(String text) throws BadValue {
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
            case "big-integer" -> Numbers.whole(text, radix);
            case "float" -> Float.valueOf((float) Numbers.floating(text, true));
            case "double" -> Double.valueOf(Numbers.floating(text, false));
            case "decimal" -> Numbers.decimal(text);
            case "duration" -> Quantities.duration(text);
            case "size" -> Long.valueOf(Quantities.size(text));
            default -> other(text);
        };
    }

    private Object other(String text) throws BadValue {
        Converter<?> converter = type.converter();
        if (converter != null) {
            return TextTypes.convert(type.name(), converter, text);
        }
        return timeFormat != null ? timeFormat.read(text) : TextTypes.read(builtIn, text);
    }

    private static Boolean bool(String text) throws BadValue {
        Boolean truth = truthOf(text);
        if (truth == null) {
            throw new BadValue("value.boolean");
        }
        return truth;
    }

    static Path path(String text) throws BadValue {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new BadValue("value.path", Texts.shown(e.getReason()));
        }
    }

    private long whole(String text, long min, long max) throws BadValue {
        long value = radix == null ? plainDigits(text) : -1;
        if (value < 0) {
            BigInteger big = Numbers.whole(text, radix);
            if (big.bitLength() > 63) {
                throw new BadValue("value.whole-range", min, max);
            }
            value = big.longValue();
        }
        if (value < min || value > max) {
            throw new BadValue("value.whole-range", min, max);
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

    private BigInteger unsignedLong(String text) throws BadValue {
        BigInteger value = Numbers.whole(text, radix);
        if (value.signum() < 0 || value.bitLength() > 64) {
            throw new BadValue("value.whole-range", 0, Long.toUnsignedString(-1));
        }
        return value;
    }
}
