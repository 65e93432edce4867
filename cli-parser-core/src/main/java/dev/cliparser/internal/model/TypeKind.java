package dev.cliparser.internal.model;

import dev.cliparser.Secret;
import dev.cliparser.ValueType;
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
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Which built-in type a {@link ValueType} is. Switch on it without a {@code default}, so that a new type does not
 * compile until every place handles it.
 *
 * <p>Each class that switches on an enum costs one more class load. So the switches that every parse runs are all in
 * {@code BuiltInConverter}, and those here run only for a definition that needs them.
 */
public enum TypeKind {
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
    BYTE,
    SHORT,
    FILE,
    SECRET,

    /** An enum, or any other type that has a converter. */
    CUSTOM;

    private static final TypeKind[] ALL = values();

    /** The name in schemas and messages: {@code big-integer} for {@code BIG_INTEGER}. */
    public final String typeName = name().toLowerCase(Locale.ROOT).replace('_', '-');

    /** A type with a converter is {@code CUSTOM}, even if it has the name of a built-in one. */
    public static TypeKind of(ValueType<?> type) {
        if (type.converter() != null) {
            return CUSTOM;
        }
        for (TypeKind kind : ALL) {
            if (kind.typeName.equals(type.name())) {
                return kind;
            }
        }
        throw new IllegalArgumentException(type.name());
    }

    /** The class of a built-in type's values. A field would load all these classes in every run. */
    public Class<?> javaType() {
        return switch (this) {
            case CHAR -> Character.class;
            case PATH, ARG_FILE -> Path.class;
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

    /** Whether the values are whole numbers, so that {@code radix} applies. */
    public boolean isWhole() {
        return switch (this) {
            case COUNT, INT, LONG, UINT, ULONG, BIG_INTEGER, BYTE, SHORT -> true;
            case STRING,
                    CHAR,
                    PATH,
                    URI,
                    UUID,
                    CHARSET,
                    REGEX,
                    BOOLEAN,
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
                    FILE,
                    SECRET,
                    CUSTOM -> false;
        };
    }

    /** Whether {@code min} and {@code max} apply, provided that the values are {@link Comparable}. */
    public boolean allowsRange() {
        return switch (this) {
            case CHAR,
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
                    BYTE,
                    SHORT,
                    CUSTOM -> true;
            case STRING, PATH, URI, UUID, CHARSET, REGEX, BOOLEAN, ARG_FILE, FILE, SECRET -> false;
        };
    }

    /** Whether a value can name a file, so that {@code exists} applies. */
    public boolean canNameFile() {
        return switch (this) {
            case STRING, PATH, FILE, ARG_FILE, CUSTOM -> true;
            case CHAR,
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
                    BYTE,
                    SHORT,
                    SECRET -> false;
        };
    }

    /** Whether reports show the string that was given, and not the converted value. */
    public boolean isShownAsGiven() {
        return switch (this) {
            case PATH, FILE, ARG_FILE, URI, UUID, CHARSET, REGEX, CUSTOM -> true;
            case STRING,
                    CHAR,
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
                    BYTE,
                    SHORT,
                    SECRET -> false;
        };
    }
}
