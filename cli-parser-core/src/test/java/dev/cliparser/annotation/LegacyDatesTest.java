package dev.cliparser.annotation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Outcome;
import dev.cliparser.ParsedArguments;
import dev.cliparser.UsageError;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.Date;
import java.util.Optional;
import java.util.TimeZone;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings("JavaUtilDate") // These are the types under test.
class LegacyDatesTest {
    @CliCommand
    record Dates(Optional<Date> date, Optional<java.sql.Date> day, Optional<Time> time, Optional<Timestamp> stamp) {}

    private final TimeZone original = TimeZone.getDefault();

    @BeforeEach
    void moveToNewYork() {
        TimeZone.setDefault(TimeZone.getTimeZone("America/New_York"));
    }

    @AfterEach
    void moveBack() {
        TimeZone.setDefault(original);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date  | 2024-01-31                     | 2024-01-31T05:00:00Z
            date  | 2024-07-31T10:15               | 2024-07-31T14:15:00Z
            date  | 2024-01-31 10:15:30.25         | 2024-01-31T15:15:30.250Z
            date  | 2024-01-31T10:15:30Z           | 2024-01-31T10:15:30Z
            date  | 2024-01-31T10:15+0200          | 2024-01-31T08:15:00Z
            date  | 2024-01-31T10:15+05:30         | 2024-01-31T04:45:00Z
            day   | 2024-02-29                     | 2024-02-29T05:00:00Z
            day   | 01/31/2024                     | 2024-01-31T05:00:00Z
            time  | 10:15                          | 1970-01-01T15:15:00Z
            stamp | 2024-01-31                     | 2024-01-31T05:00:00Z
            stamp | 2024-01-31T10:15:30.123456789Z | 2024-01-31T10:15:30.123456789Z
            """)
    void isoWorksInTheJvmsZone(String key, String text, Instant expected) {
        Date value = read(key, text);

        assertThat(value instanceof Timestamp stamp ? stamp.toInstant() : Instant.ofEpochMilli(value.getTime()))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date  | 01/31/2024
            date  | 1/5/99 3:04 PM
            date  | 12/31/2024 12:00:59 am
            date  | 2024/01/31 23:59
            date  | 31-Jan-2024
            date  | February 29, 2024 (a 13/13 comment)
            date  | Sat, 12 Aug 1995 13:30:00 GMT+0430
            date  | Wed Jan 31 23:15:30 PST 2024
            date  | Mar 10 2024 02:30 EST
            date  | 11/03/2024 01:30
            date  | 01/31/1500
            day   | 2024-1-5
            day   | 1500-01-31
            time  | 9:5:3
            stamp | 2024-1-5 9:05:03.000000007
            stamp | 2024-11-03 01:30:00
            stamp | 1850-01-31 10:00:00
            """)
    @SuppressWarnings("deprecation")
    void whatTheTypeItselfReadsRightlyMeansTheSame(String key, String text) {
        Date expected = switch (key) {
            case "date" -> new Date(text);
            case "day" -> java.sql.Date.valueOf(text);
            case "time" -> Time.valueOf(text);
            default -> Timestamp.valueOf(text);
        };

        assertThat(read(key, text)).isEqualTo(expected).hasSameClassAs(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date  | 31/01/2024
            date  | 13/01/2024
            date  | 00/10/2024
            date  | 02/30/2024
            date  | 2024/31/01
            date  | Feb 29 2023
            date  | 1/1/4294969320
            date  | 0 March 2024
            date  | 01/15/2024 24:00
            date  | 01/15/2024 10:60
            date  | 01/15/2024 10:15:61
            date  | 01/15/2024 10:15 GMT+05:30
            date  | 01/15/2024 10:15 +9900
            date  | 03/10/2024 02:30
            date  | 2024-03-10T02:30
            date  | 2024-02-30
            date  | 1582-10-10
            date  | +999999999-01-01T00:00Z
            date  | 10:15
            date  | ''
            day   | 2023-02-29
            day   | 31/01/2024
            day   | 2024-01-31T10:15
            time  | 25:00:00
            time  | 10:61:00
            time  | -1:00:00
            time  | 01/31/2024
            stamp | 2024-04-31 10:00:00
            stamp | 2024-01-31 24:00:00
            """)
    void whatWouldRollOverIsInvalid(String key, String text) {
        assertThat(parse(key, text))
                .isInstanceOfSatisfying(
                        UsageError.class,
                        error -> assertThat(error.text())
                                .contains("invalid value '" + text + "' for '--" + key + "'", "such as"));
    }

    private static Date read(String key, String text) {
        Outcome outcome = parse(key, text);
        assertThat(outcome).isInstanceOf(ParsedArguments.class);
        return ((ParsedArguments) outcome).get(key, Date.class);
    }

    private static Outcome parse(String key, String text) {
        return RecordCommand.of(Dates.class).command().parse("--" + key + "=" + text);
    }
}
