package dev.cliparser.annotation.internal.model;

import dev.cliparser.Completer;
import dev.cliparser.Converter;
import dev.cliparser.ValueType;
import dev.cliparser.internal.model.CompleterFactory;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.MessageFormatter;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the value type for a Java class. */
public final class ValueTypeResolver {
    private final @Nullable Function<Class<?>, @Nullable ValueType<?>> extraTypes;

    public ValueTypeResolver(@Nullable Function<Class<?>, @Nullable ValueType<?>> extraTypes) {
        this.extraTypes = extraTypes;
    }

    /**
     * Returns the built-in type, or else the caller's, or else one that uses the class's factory; null if none exists.
     */
    @Nullable
    ValueType<?> find(Class<?> type) {
        ValueType<?> found = type.isEnum() ? ofEnum(type) : builtIn(type);
        if (found == null && extraTypes != null) {
            found = extraTypes.apply(type);
        }
        if (found != null) {
            return found;
        }
        Converter<?> converter = switch (type.getName()) {
            case "java.util.Locale" -> new LanguageTag();
            case "java.util.Date", "java.sql.Date", "java.sql.Time", "java.sql.Timestamp" ->
                new LegacyDateConverter(type);
            case "ch.qos.logback.classic.Level" -> new LogbackLevel(type);
            default -> FactoryMethodConverter.of(type);
        };
        return converter == null ? null : custom(type, converter);
    }

    /** Null if the class has a constructor without parameters, or nobody could give it its dependencies. */
    public @Nullable Completer completerWithDependencies(Class<?> type) {
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (constructor.getParameterCount() == 0) {
                return null;
            }
        }
        return extraTypes instanceof CompleterFactory factory
                ? factory.completerOf(type.asSubclass(Completer.class))
                : null;
    }

    static @Nullable ValueType<?> byCompanion(Class<?> type) {
        Converter<?> converter = FactoryMethodConverter.ofCompanion(type);
        return converter == null ? null : custom(type, converter);
    }

    @SuppressWarnings("unchecked") // The caller has compared the class with what the converter makes.
    static <T> ValueType<T> custom(Class<T> type, Converter<?> converter) {
        return ValueType.of(
                NamingConventions.dashed(type.getSimpleName()).replace('-', ' '), type, (Converter<T>) converter);
    }

    @SuppressWarnings("unchecked") // Called only for enums.
    private static <E extends Enum<E>> ValueType<?> ofEnum(Class<?> type) {
        return ValueType.ofEnum((Class<E>) type);
    }

    /** By name, so that a run loads only the classes that it uses. */
    private static @Nullable ValueType<?> builtIn(Class<?> type) {
        return switch (type.getName()) {
            case "java.lang.String" -> ValueType.STRING;
            case "java.lang.Character" -> ValueType.CHAR;
            case "java.lang.Boolean" -> ValueType.BOOLEAN;
            case "java.lang.Byte" -> ValueType.BYTE;
            case "java.lang.Short" -> ValueType.SHORT;
            case "java.lang.Integer" -> ValueType.INT;
            case "java.lang.Long" -> ValueType.LONG;
            case "java.lang.Float" -> ValueType.FLOAT;
            case "java.lang.Double" -> ValueType.DOUBLE;
            case "java.math.BigInteger" -> ValueType.BIG_INTEGER;
            case "java.math.BigDecimal" -> ValueType.DECIMAL;
            case "java.io.File" -> ValueType.FILE;
            case "java.nio.file.Path" -> ValueType.PATH;
            case "java.nio.charset.Charset" -> ValueType.CHARSET;
            case "java.net.URI" -> ValueType.URI;
            case "java.util.UUID" -> ValueType.UUID;
            case "java.util.regex.Pattern" -> ValueType.REGEX;
            case "java.time.LocalDate" -> ValueType.DATE;
            case "java.time.LocalTime" -> ValueType.TIME;
            case "java.time.LocalDateTime" -> ValueType.DATETIME;
            case "java.time.Instant" -> ValueType.INSTANT;
            case "java.time.Duration" -> ValueType.DURATION;
            case "dev.cliparser.InputFile" -> ValueType.INPUT_FILE;
            case "dev.cliparser.OutputFile" -> ValueType.OUTPUT_FILE;
            case "dev.cliparser.Secret" -> ValueType.SECRET;
            default -> null;
        };
    }

    /** The class's own factory gives DEBUG for any name that it does not know. */
    private record LogbackLevel(Class<?> type) implements Converter<Object> {
        @Override
        public Object convert(String text) throws ReflectiveOperationException {
            Object level = type.getMethod("valueOf", String.class).invoke(null, text);
            if (level.toString().equals("DEBUG") && !text.trim().equalsIgnoreCase("debug")) {
                DeferredMessage levels =
                        DeferredMessage.anyOf(List.of("off", "error", "warn", "info", "debug", "trace", "all"));
                throw new IllegalArgumentException(MessageFormatter.english("value.expected", levels));
            }
            return level;
        }
    }

    /** The class's own factory would take all of {@code de-CH} for the language. */
    private static final class LanguageTag implements Converter<Locale> {
        @Override
        public Locale convert(String text) {
            return new Locale.Builder().setLanguageTag(text.replace('_', '-')).build();
        }
    }
}
