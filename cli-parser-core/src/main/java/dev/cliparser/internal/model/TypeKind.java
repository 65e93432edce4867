package dev.cliparser.internal.model;

import dev.cliparser.ValueType;
import java.util.Locale;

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
    INPUT_FILE,
    OUTPUT_FILE,
    DIRECTORY,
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
                    INPUT_FILE,
                    OUTPUT_FILE,
                    DIRECTORY,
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
            case STRING,
                    PATH,
                    URI,
                    UUID,
                    CHARSET,
                    REGEX,
                    BOOLEAN,
                    ARG_FILE,
                    INPUT_FILE,
                    OUTPUT_FILE,
                    DIRECTORY,
                    FILE,
                    SECRET -> false;
        };
    }

    /** Whether a value can name a file, so that {@code exists} applies. */
    public boolean canNameFile() {
        return switch (this) {
            case STRING, PATH, FILE, ARG_FILE, DIRECTORY, CUSTOM -> true;
            case CHAR,
                    INPUT_FILE,
                    OUTPUT_FILE,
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
            case PATH, FILE, ARG_FILE, INPUT_FILE, OUTPUT_FILE, DIRECTORY, URI, UUID, CHARSET, REGEX, CUSTOM -> true;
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
