package dev.cliparser.internal.convert;

import dev.cliparser.internal.model.TypeKind;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Texts;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Parses dates and times strictly, in ISO 8601 or by a custom pattern, with English names. */
final class DateTimeParser {
    private final TypeKind type;
    private final @Nullable String pattern;
    private final DateTimeFormatter formatter;

    /** Throws if the pattern is invalid, or lacks a field that the type needs. */
    DateTimeParser(TypeKind type, @Nullable String pattern) throws InvalidValueException {
        this.type = type;
        this.pattern = pattern;
        if (pattern == null) {
            this.formatter = iso(type);
            return;
        }
        try {
            this.formatter = new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    .parseDefaulting(ChronoField.ERA, 1) // Strict mode refuses 'yyyy' without an era.
                    .toFormatter(Locale.ENGLISH)
                    .withResolverStyle(ResolverStyle.STRICT);
        } catch (IllegalArgumentException e) {
            throw new InvalidValueException("definition.format-wrong", pattern, String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            // The JDK throws other exceptions for some invalid patterns, such as a padded number next to another.
            throw new InvalidValueException("definition.format-unusable", pattern);
        }
        try {
            read(example());
        } catch (InvalidValueException | DateTimeException e) {
            throw new InvalidValueException("definition.format-incomplete", pattern, type.typeName);
        } catch (RuntimeException e) {
            // The JDK accepts some patterns that it cannot print, such as a year of twelve letters.
            throw new InvalidValueException("definition.format-unusable", pattern);
        }
    }

    Object read(String text) throws InvalidValueException {
        try {
            TemporalAccessor parsed = formatter.parse(pattern == null ? text.replace(' ', 'T') : text);
            return switch (type) {
                case DATE -> LocalDate.from(parsed);
                case TIME -> LocalTime.from(parsed);
                case DATETIME -> LocalDateTime.from(parsed);
                case INSTANT -> Instant.from(parsed);
                default -> throw new IllegalStateException(type.typeName);
            };
        } catch (DateTimeException e) {
            InvalidValueException bad = pattern == null
                    ? new InvalidValueException("value." + type.typeName)
                    : new InvalidValueException("value.formatted", pattern, example());
            // A cause means that the form was right, but there is no such day or hour.
            throw e.getCause() instanceof DateTimeException cause
                    ? bad.orRevealing(new DeferredMessage(
                            "value.because", bad.reason(true), Texts.shown(String.valueOf(cause.getMessage()))))
                    : bad;
        }
    }

    private String example() {
        return formatter.format(ZonedDateTime.of(2024, 12, 31, 23, 59, 30, 0, ZoneOffset.UTC));
    }

    private static DateTimeFormatter iso(TypeKind type) {
        return switch (type) {
            case DATE -> DateTimeFormatter.ISO_LOCAL_DATE;
            case TIME -> DateTimeFormatter.ISO_LOCAL_TIME;
            case DATETIME -> DateTimeFormatter.ISO_LOCAL_DATE_TIME;
            // ISO_ZONED_DATE_TIME, but with +0200 beside +02:00.
            case INSTANT ->
                new DateTimeFormatterBuilder()
                        .parseCaseInsensitive()
                        .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                        .parseLenient()
                        .appendOffset("+HH", "Z")
                        .parseStrict()
                        .optionalStart()
                        .appendLiteral('[')
                        .parseCaseSensitive()
                        .appendZoneRegionId()
                        .appendLiteral(']')
                        .toFormatter(Locale.ENGLISH)
                        .withResolverStyle(ResolverStyle.STRICT);
            default -> throw new IllegalArgumentException(type.typeName);
        };
    }
}
