package dev.cliparser.internal.convert;

import dev.cliparser.InputFile;
import dev.cliparser.OutputFile;
import dev.cliparser.Secret;
import dev.cliparser.ValueType;
import dev.cliparser.internal.model.ParameterSpec;
import dev.cliparser.internal.model.TypeKind;
import dev.cliparser.internal.text.Texts;
import dev.cliparser.internal.text.Wildcards;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Converts a string to a parameter's type, without constraints. Rare types are in other classes, which load only on
 * use.
 */
public final class BuiltInConverter {
    private static final int SURE_DIGITS = 18;

    private final TypeKind kind;

    private final ValueType<?> type;
    private final @Nullable String radix;
    private final @Nullable DateTimeParser timeFormat;

    /** Throws if the parameter's {@code format} is invalid. */
    public BuiltInConverter(ParameterSpec parameter) throws InvalidValueException {
        this.type = parameter.type;
        this.kind = TypeKind.of(type);
        this.radix = parameter.radix;
        this.timeFormat = isTime(kind) ? new DateTimeParser(kind, parameter.format) : null;
    }

    /** Whether the values are dates or times, so that {@code format} applies. */
    public static boolean isTime(TypeKind kind) {
        return switch (kind) {
            case DATE, TIME, DATETIME, INSTANT -> true;
            case STRING,
                    CHAR,
                    PATH,
                    URI,
                    UUID,
                    CHARSET,
                    REGEX,
                    BOOLEAN,
                    COUNT,
                    INT,
                    LONG,
                    UINT,
                    ULONG,
                    BIG_INTEGER,
                    FLOAT,
                    DOUBLE,
                    DECIMAL,
                    DURATION,
                    SIZE,
                    ARG_FILE,
                    INPUT_FILE,
                    OUTPUT_FILE,
                    DIRECTORY,
                    BYTE,
                    SHORT,
                    FILE,
                    SECRET,
                    CUSTOM -> false;
        };
    }

    Object read(String text) throws InvalidValueException {
        return switch (kind) {
            case STRING -> text;
            case BOOLEAN -> bool(text);
            case PATH, ARG_FILE, DIRECTORY -> path(text);
            case INPUT_FILE, OUTPUT_FILE -> FileChecks.fileOf(kind, text);
            case INT -> Integer.valueOf((int) whole(text, Integer.MIN_VALUE, Integer.MAX_VALUE));
            case COUNT -> Integer.valueOf((int) whole(text, 0, Integer.MAX_VALUE));
            case LONG -> Long.valueOf(whole(text, Long.MIN_VALUE, Long.MAX_VALUE));
            case UINT -> Long.valueOf(whole(text, 0, 0xffffffffL));
            case SHORT -> Short.valueOf((short) whole(text, Short.MIN_VALUE, Short.MAX_VALUE));
            case BYTE -> Byte.valueOf((byte) whole(text, Byte.MIN_VALUE, Byte.MAX_VALUE));
            case ULONG -> unsignedLong(text);
            case BIG_INTEGER -> NumberParser.whole(text, radix);
            case FLOAT -> Float.valueOf((float) NumberParser.floating(text, true));
            case DOUBLE -> Double.valueOf(NumberParser.floating(text, false));
            case DECIMAL -> NumberParser.decimal(text);
            case DURATION -> UnitParser.duration(text);
            case SIZE -> Long.valueOf(UnitParser.size(text));
            case DATE, TIME, DATETIME, INSTANT ->
                Objects.requireNonNull(timeFormat).read(text);
            case CHAR -> TextConverters.character(text);
            case URI -> TextConverters.uri(text);
            case UUID -> TextConverters.uuid(text);
            case CHARSET -> TextConverters.charset(text);
            case REGEX -> TextConverters.regex(text);
            case FILE -> new File(text);
            case SECRET -> Secret.of(text);
            case CUSTOM -> TextConverters.convert(type.name(), Objects.requireNonNull(type.converter()), text);
        };
    }

    private static Boolean bool(String text) throws InvalidValueException {
        Boolean truth = Texts.truthOf(text);
        if (truth == null) {
            throw new InvalidValueException("value.boolean");
        }
        return truth;
    }

    static Path path(String text) throws InvalidValueException {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw Wildcards.areIn(text) && Boolean.getBoolean(Wildcards.WHOLE_ARGUMENTS)
                    ? new InvalidValueException("windows.no-match")
                    : new InvalidValueException("value.path", Texts.shown(e.getReason()));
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

    /** The fast path: returns the value of a short string of decimal digits, or -1 for anything else. */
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

    /** The class of a built-in type's values. A field would load all these classes in every run. */
    public static Class<?> javaTypeOf(TypeKind kind) {
        return switch (kind) {
            case CHAR -> Character.class;
            case PATH, ARG_FILE, DIRECTORY -> Path.class;
            case INPUT_FILE -> InputFile.class;
            case OUTPUT_FILE -> OutputFile.class;
            case URI -> java.net.URI.class;
            case UUID -> java.util.UUID.class;
            case CHARSET -> Charset.class;
            case REGEX -> Pattern.class;
            case BOOLEAN -> Boolean.class;
            case COUNT, INT -> Integer.class;
            case LONG, UINT, SIZE -> Long.class;
            case ULONG, BIG_INTEGER -> BigInteger.class;
            case FLOAT -> Float.class;
            case DOUBLE -> Double.class;
            case DECIMAL -> BigDecimal.class;
            case DATE -> LocalDate.class;
            case TIME -> LocalTime.class;
            case DATETIME -> LocalDateTime.class;
            case INSTANT -> Instant.class;
            case DURATION -> Duration.class;
            case BYTE -> Byte.class;
            case SHORT -> Short.class;
            case FILE -> File.class;
            case SECRET -> Secret.class;
            case STRING -> String.class;
            case CUSTOM -> throw new IllegalStateException("A custom type has its own class");
        };
    }
}
