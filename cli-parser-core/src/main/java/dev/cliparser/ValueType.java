package dev.cliparser;

import dev.cliparser.internal.convert.BuiltInConverter;
import dev.cliparser.internal.convert.EnumConverter;
import dev.cliparser.internal.model.TypeKind;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a text becomes a value: one of the constants, an enum, or a type with a converter.
 *
 * <pre>{@code
 * ValueType<ZoneId> ZONE = ValueType.of("zone", ZoneId.class, ZoneId::of);
 * }</pre>
 *
 * @param <T> the type of the value
 */
public final class ValueType<T> {
    /** Any text, as given. */
    public static final ValueType<String> STRING = new ValueType<>(TypeKind.STRING);

    /** One character. */
    public static final ValueType<Character> CHAR = new ValueType<>(TypeKind.CHAR);

    /** A file system path. */
    public static final ValueType<Path> PATH = new ValueType<>(TypeKind.PATH);

    /** A URI. */
    public static final ValueType<java.net.URI> URI = new ValueType<>(TypeKind.URI);

    /** A UUID in its 36-character form. */
    public static final ValueType<java.util.UUID> UUID = new ValueType<>(TypeKind.UUID);

    /** The name of a character set. */
    public static final ValueType<Charset> CHARSET = new ValueType<>(TypeKind.CHARSET);

    /** A regular expression. */
    public static final ValueType<Pattern> REGEX = new ValueType<>(TypeKind.REGEX);

    /** {@code true false yes no y n on off 1 0}. As an option it is a flag. */
    public static final ValueType<Boolean> BOOLEAN = new ValueType<>(TypeKind.BOOLEAN);

    /** A flag whose occurrences are counted: {@code -vvv}. */
    public static final ValueType<Integer> COUNT = new ValueType<>(TypeKind.COUNT);

    /** A 32-bit whole number. */
    public static final ValueType<Integer> INT = new ValueType<>(TypeKind.INT);

    /** A 64-bit whole number. */
    public static final ValueType<Long> LONG = new ValueType<>(TypeKind.LONG);

    /** A whole number from 0 to 2<sup>32</sup> - 1. */
    public static final ValueType<Long> UINT = new ValueType<>(TypeKind.UINT);

    /** A whole number from 0 to 2<sup>64</sup> - 1. */
    public static final ValueType<BigInteger> ULONG = new ValueType<>(TypeKind.ULONG);

    /** A whole number of any size. */
    public static final ValueType<BigInteger> BIG_INTEGER = new ValueType<>(TypeKind.BIG_INTEGER);

    /** A 32-bit floating-point number. */
    public static final ValueType<Float> FLOAT = new ValueType<>(TypeKind.FLOAT);

    /** A 64-bit floating-point number. */
    public static final ValueType<Double> DOUBLE = new ValueType<>(TypeKind.DOUBLE);

    /** An exact decimal number. */
    public static final ValueType<BigDecimal> DECIMAL = new ValueType<>(TypeKind.DECIMAL);

    /** A date: {@code 2024-02-29}. */
    public static final ValueType<LocalDate> DATE = new ValueType<>(TypeKind.DATE);

    /** A time of day: {@code 12:30}. */
    public static final ValueType<LocalTime> TIME = new ValueType<>(TypeKind.TIME);

    /** A date and a time, with no zone. */
    public static final ValueType<LocalDateTime> DATETIME = new ValueType<>(TypeKind.DATETIME);

    /** A date and a time with an offset: {@code 2024-02-29T12:30Z}. */
    public static final ValueType<Instant> INSTANT = new ValueType<>(TypeKind.INSTANT);

    /** A length of time: {@code 500ms}, {@code 1h30m}, {@code PT5M}. */
    public static final ValueType<Duration> DURATION = new ValueType<>(TypeKind.DURATION);

    /** A number of bytes, in powers of 1024: {@code 512}, {@code 10KB}, {@code 2MiB}. */
    public static final ValueType<Long> SIZE = new ValueType<>(TypeKind.SIZE);

    /** For an option whose value is a file of more arguments. */
    public static final ValueType<Path> ARG_FILE = new ValueType<>(TypeKind.ARG_FILE);

    /** A file that can be read, or {@code -} for standard input. */
    public static final ValueType<InputFile> INPUT_FILE = new ValueType<>(TypeKind.INPUT_FILE);

    /** A file in a folder that exists, or {@code -} for standard output. */
    public static final ValueType<OutputFile> OUTPUT_FILE = new ValueType<>(TypeKind.OUTPUT_FILE);

    /** The path of a folder. It need not exist, but may not be a file. */
    public static final ValueType<Path> DIRECTORY = new ValueType<>(TypeKind.DIRECTORY);

    /** An 8-bit whole number. In Java only. */
    public static final ValueType<Byte> BYTE = new ValueType<>(TypeKind.BYTE);

    /** A 16-bit whole number. In Java only. */
    public static final ValueType<Short> SHORT = new ValueType<>(TypeKind.SHORT);

    /** A file system path as a {@code File}. In Java only. */
    public static final ValueType<File> FILE = new ValueType<>(TypeKind.FILE);

    /** Text that masks itself; it makes its parameter secret. In Java only. */
    public static final ValueType<Secret> SECRET = new ValueType<>(TypeKind.SECRET);

    private final TypeKind kind;
    private final String name;
    private final @Nullable Class<T> javaType;
    private final @Nullable Converter<T> converter;
    private final List<String> choices;

    private ValueType(TypeKind kind) {
        this(kind, kind.typeName, null, null, List.of());
    }

    private ValueType(
            TypeKind kind,
            String name,
            @Nullable Class<T> javaType,
            @Nullable Converter<T> converter,
            List<String> choices) {
        this.kind = kind;
        this.name = name;
        this.javaType = javaType;
        this.converter = converter;
        this.choices = choices;
    }

    /** Returns a type of your own. Errors call it by the name: "expected a valid zone". */
    public static <T> ValueType<T> of(String name, Class<T> javaType, Converter<T> converter) {
        return new ValueType<>(TypeKind.CUSTOM, name, javaType, converter, List.of());
    }

    /** Returns an enum. {@code DRY_RUN} is shown as {@code dry-run}, and both are accepted. */
    public static <T extends Enum<T>> ValueType<T> ofEnum(Class<T> type) {
        EnumConverter<T> constants = new EnumConverter<>(type);
        return new ValueType<>(TypeKind.CUSTOM, type.getSimpleName(), type, constants, constants.shownNames());
    }

    /** Returns the types that a schema can name. */
    public static List<ValueType<?>> schemaTypes() {
        return List.of(
                STRING,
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
                DATE,
                TIME,
                DATETIME,
                INSTANT,
                DURATION,
                SIZE,
                ARG_FILE,
                INPUT_FILE,
                OUTPUT_FILE,
                DIRECTORY);
    }

    /** Returns the name in a schema and in messages. */
    public String name() {
        return name;
    }

    /** Returns the converter of an enum or of a type of your own; null for the constants. */
    public @Nullable Converter<T> converter() {
        return converter;
    }

    /** Returns the class of the values. */
    public Class<?> javaType() {
        return javaType != null ? javaType : BuiltInConverter.javaTypeOf(kind);
    }

    List<String> choices() {
        return choices;
    }

    @Override
    public String toString() {
        return name;
    }
}
