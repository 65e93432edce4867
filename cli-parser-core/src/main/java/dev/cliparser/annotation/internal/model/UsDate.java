package dev.cliparser.annotation.internal.model;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date in one of the many forms of {@link Date#parse}, such as {@code 01/31/2024} or {@code Jan 31 2024 3:30 PM EST}.
 * That method carries whatever is out of range into the next field, so its result is compared with the text: a wrong
 * day or month shows in the month, and a wrong time in the time.
 */
@SuppressWarnings({"deprecation", "JavaUtilDate"}) // Only Date.parse knows all of these forms.
final class UsDate {
    private static final Pattern COMMENT = Pattern.compile("\\([^()]*\\)");
    private static final Pattern OVERFLOW = Pattern.compile("\\d{9}");
    private static final Pattern WORD = Pattern.compile("[A-Z]{2,}");

    /** The first number before a slash, unless it is 70 or more, which is a year. */
    private static final Pattern MONTH = Pattern.compile("(?<!\\d)0*([1-6]?\\d)/");

    private static final Pattern TIME = Pattern.compile("(?<![+\\d])(\\d+):(\\d+)(?::(\\d+))?");
    private static final Pattern ZONE = Pattern.compile("(?<![A-Z])(GM|UT|[ECMP][SD])|\\+|[\\d\\s]-\\d");

    final LocalDate day;
    final @Nullable LocalTime time;

    /** Null if the text names no time zone. */
    final @Nullable Instant zoned;

    /** Throws an {@code IllegalArgumentException} or a {@code DateTimeException} if the text is no such date. */
    UsDate(String original) {
        String text = COMMENT.matcher(original).replaceAll(" ").toUpperCase(Locale.ROOT);
        if (OVERFLOW.matcher(text).find()) {
            throw new DateTimeException("a number is too long");
        }
        // The last zone wins, so this gives the fields as they are written.
        Calendar written = new GregorianCalendar(TimeZone.getTimeZone(ZoneOffset.UTC));
        written.setTimeInMillis(Date.parse(text + " GMT"));
        this.day = dayOf(written);
        this.time = timeOf(text, written);
        this.zoned = ZONE.matcher(text).find() ? Instant.ofEpochMilli(Date.parse(text)) : null;
        long offset = zoned == null ? 0 : (written.getTimeInMillis() - zoned.toEpochMilli()) / 1000;
        if (!hasMonth(text, day.getMonth()) || Math.abs(offset) > ZoneOffset.MAX.getTotalSeconds()) {
            throw new DateTimeException("no such day or offset");
        }
    }

    static LocalDate dayOf(Calendar calendar) {
        return LocalDate.of(
                calendar.get(Calendar.YEAR), calendar.get(Calendar.MONTH) + 1, calendar.get(Calendar.DAY_OF_MONTH));
    }

    private static boolean hasMonth(String text, Month month) {
        Matcher number = MONTH.matcher(text);
        boolean named =
                WORD.matcher(text).results().anyMatch(word -> month.name().startsWith(word.group()));
        return named || (number.find() && Integer.parseInt(number.group(1)) == month.getValue());
    }

    private static @Nullable LocalTime timeOf(String text, Calendar written) {
        LocalTime result = LocalTime.of(
                written.get(Calendar.HOUR_OF_DAY), written.get(Calendar.MINUTE), written.get(Calendar.SECOND));
        Matcher clock = TIME.matcher(text);
        boolean hasTime = clock.find();
        LocalTime given =
                hasTime ? LocalTime.of(number(clock, 1), number(clock, 2), number(clock, 3)) : LocalTime.MIDNIGHT;
        // AM and PM move it by twelve hours.
        if (!result.equals(given) && !result.equals(given.plusHours(12))) {
            throw new DateTimeException("no such time");
        }
        return hasTime ? result : null;
    }

    private static int number(Matcher matcher, int group) {
        return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
    }
}
