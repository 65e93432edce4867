package dev.cliparser.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.Option;
import dev.cliparser.Outcome;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Problem;
import dev.cliparser.UsageError;
import dev.cliparser.ValueType;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.util.List;
import java.util.stream.Stream;

/** Every type, radix and format: a text is converted or refused, and a value's own text converts back to it. */
public final class ConverterFuzzer {
    private static final ValueType<DayOfWeek> DAY = ValueType.ofEnum(DayOfWeek.class);

    /** Not {@code arg-file}, which would open whatever file the text names. */
    private static final List<ValueType<?>> TYPES = Stream.<ValueType<?>>concat(
                    ValueType.schemaTypes().stream().filter(type -> type != ValueType.ARG_FILE),
                    Stream.of(ValueType.BYTE, ValueType.SHORT, ValueType.FILE, ValueType.SECRET, DAY))
            .toList();

    private static final List<String> PIECES = List.of(
            ("0 1 7 9 12 31 59 2024 999999999 2147483648 9223372036854775807 - + . , _ : e E 0x 0b 0o f inf nan ms s m h"
                            + " d P T PT S Z KB MiB g 2024-02-29 23:59:30 +01:00 [UTC] / % ( ) \\ yes monday utf-8")
                    .split(" ", -1));
    private static final List<String> FORMATS =
            List.of("yyyy-MM-dd", "HH:mm", "uuuu", "MMM", "d", "ss", "SSS", "XXX", "VV", "z", "p", "[", "]", "'", " ");

    private ConverterFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Draws draws = new Draws(input);
        ValueType<?> type = draws.of(TYPES);
        String radix = !draws.oneIn(4) ? null : draws.oneIn(4) ? draws.text(2) : String.valueOf(draws.below(38));
        String format = draws.oneIn(4) ? draws.run(FORMATS, 6) : null;
        String min = draws.oneIn(8) ? draws.run(PIECES, 4) : null;
        Option.Builder<?, ?> option = Option.builder("x", type);
        Command plain;
        try {
            if (radix != null) {
                option.radix(radix);
            }
            if (format != null) {
                option.format(format);
            }
            if (min != null) {
                option.min(min);
            }
            plain = Command.builder("app").option(option.build()).build();
        } catch (DefinitionException refusal) {
            Outcomes.assertExplains(refusal);
            return;
        }
        String text = draws.run(PIECES, 10);
        Outcome outcome = Outcomes.parse(plain, List.of("--x=" + text));
        if (outcome instanceof UsageError error) {
            assertEquals(1, error.errors().size(), error::toString);
            Problem.Kind kind = error.errors().get(0).kind();
            assertTrue(kind == Problem.Kind.INVALID_VALUE || kind == Problem.Kind.LIMIT, error::toString);
        } else if (format == null && type != ValueType.SECRET) {
            assertRoundTrip(plain, valueOf(outcome), radix);
        }
        Outcomes.parse(plain, List.of("--help"));

        int cut = draws.below(text.length() + 1);
        String secret = text.substring(0, cut) + Outcomes.SECRET + text.substring(cut);
        Command masked = Command.builder("app").option(option.secret().build()).build();
        Outcomes.assertKeepsSecret(Outcomes.parse(masked, List.of("--x=" + secret)));
    }

    private static void assertRoundTrip(Command command, Object value, String radix) {
        String text = value.toString();
        if (radix != null) {
            int base = radix.equalsIgnoreCase("c") ? 10 : Integer.parseInt(radix);
            text = new BigInteger(text).toString(base);
        }
        Outcome again = Outcomes.parse(command, List.of("--x=" + text));
        assertEquals(value.toString(), valueOf(again).toString());
    }

    private static Object valueOf(Outcome outcome) {
        return assertInstanceOf(ParsedArguments.class, outcome, outcome::text).get("x", Object.class);
    }
}
