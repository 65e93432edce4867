package dev.cliparser.annotation.internal.model;

import dev.cliparser.Converter;
import dev.cliparser.internal.text.MessageFormatter;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code java.util.Date} and its subclasses in {@code java.sql}, whose own factories turn 30 February into
 * 1 March. The subclasses are known by name, so that the core does not need their module.
 */
@SuppressWarnings("JavaUtilDate") // The author of the record has chosen it.
final class LegacyDateConverter implements Converter<Object> {
    /** ISO 8601, and the single digits that the {@code valueOf} methods of {@code java.sql} allow. */
    private static final DateTimeFormatter TIME = strict(new DateTimeFormatterBuilder()
            .appendPattern("H:m[:s")
            .optionalStart()
            .appendFraction(ChronoField.NANO_OF_SECOND, 1, 9, true));

    private static final DateTimeFormatter DATE_TIME = strict(new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendValue(ChronoField.YEAR, 4)
            .appendPattern("-M-d['T'")
            .append(TIME)
            .optionalStart()
            .parseLenient()
            .appendOffset("+HH", "Z"));

    private final Class<?> type;
    private final String name;

    LegacyDateConverter(Class<?> type) {
        this.type = type;
        this.name = type.getName();
    }

    @Override
    public Object convert(String text) throws ReflectiveOperationException {
        Instant instant;
        try {
            instant = read(text.trim());
        } catch (DateTimeException | IllegalArgumentException e) {
            throw new IllegalArgumentException(MessageFormatter.english("value.such-as", example()), e);
        }
        return switch (name) {
            case "java.util.Date" -> Date.from(instant);
            case "java.sql.Timestamp" -> type.getMethod("from", Instant.class).invoke(null, instant);
            default -> type.getConstructor(long.class).newInstance(instant.toEpochMilli());
        };
    }

    private Instant read(String text) {
        if (name.equals("java.sql.Time")) {
            return inDefaultZone(LocalDate.EPOCH, LocalTime.parse(text, TIME));
        }
        if (!text.matches("\\d{4}-\\d.*")) {
            return read(new UsDate(text));
        }
        TemporalAccessor parsed = DATE_TIME.parse(text.replace(' ', 'T'));
        LocalDate day = LocalDate.from(parsed);
        LocalTime time = parsed.query(TemporalQueries.localTime());
        ZoneOffset offset = parsed.query(TemporalQueries.offset());
        checkFits(time != null);
        return time != null && offset != null ? day.atTime(time).toInstant(offset) : inDefaultZone(day, time);
    }

    private Instant read(UsDate date) {
        checkFits(date.time != null || date.zoned != null);
        return date.zoned != null ? date.zoned : inDefaultZone(date.day, date.time);
    }

    private void checkFits(boolean moreThanADay) {
        if (moreThanADay && name.equals("java.sql.Date")) {
            throw new DateTimeException("a java.sql.Date holds only a day");
        }
    }

    /**
     * Uses {@code GregorianCalendar}, as these classes do to print themselves. It silently moves a time that a daylight
     * saving change skips, so the result is checked. A date without a time may begin after midnight.
     */
    private static Instant inDefaultZone(LocalDate day, @Nullable LocalTime time) {
        LocalTime at = time != null ? time : LocalTime.MIDNIGHT;
        Calendar calendar = new GregorianCalendar(
                day.getYear(),
                day.getMonthValue() - 1,
                day.getDayOfMonth(),
                at.getHour(),
                at.getMinute(),
                at.getSecond());
        Instant instant = calendar.toInstant();
        boolean timeKept =
                calendar.get(Calendar.HOUR_OF_DAY) == at.getHour() && calendar.get(Calendar.MINUTE) == at.getMinute();
        if (!UsDate.dayOf(calendar).equals(day) || (time != null && !timeKept)) {
            throw new DateTimeException("the JVM's time zone has no such day or time");
        }
        return instant.plusNanos(at.getNano());
    }

    private String example() {
        return switch (name) {
            case "java.sql.Date" -> "2024-12-31";
            case "java.sql.Time" -> "23:59:30";
            default -> "2024-12-31T23:59:30";
        };
    }

    private static DateTimeFormatter strict(DateTimeFormatterBuilder builder) {
        return builder.toFormatter(Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);
    }
}
