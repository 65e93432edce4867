package dev.cliparser.internal.convert;

import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Texts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;

/** Reads numbers with units: durations and sizes. */
final class UnitParser {
    private static final long SECOND = 1_000_000_000L;

    private UnitParser() {}

    static Duration duration(String text) throws InvalidValueException {
        int start = NumberSyntax.signLength(text, 0);
        try {
            if (text.regionMatches(true, start, "P", 0, 1)) {
                return Duration.parse(text);
            }
            if (start < text.length() && numberEnd(text, start) == text.length()) {
                return bareDuration(text);
            }
            BigInteger[] parts = nanos(text, start).divideAndRemainder(BigInteger.valueOf(SECOND));
            Duration duration = Duration.ofSeconds(parts[0].longValueExact(), parts[1].longValue());
            return text.startsWith("-") ? duration.negated() : duration;
        } catch (DateTimeException e) {
            throw new InvalidValueException("value.duration");
        } catch (ArithmeticException e) {
            throw new InvalidValueException("value.duration-range");
        }
    }

    private static Duration bareDuration(String text) throws InvalidValueException {
        if (amount(text, "value.duration").signum() == 0) {
            return Duration.ZERO;
        }
        throw new InvalidValueException("value.duration-unit", "30")
                .orRevealing(new DeferredMessage("value.duration-unit", Texts.shown(text)));
    }

    /** The sum of parts such as {@code 1h30m}, whose units must get smaller. */
    private static BigInteger nanos(String text, int start) throws InvalidValueException {
        BigDecimal sum = BigDecimal.ZERO;
        long previousUnit = Long.MAX_VALUE;
        int at = start;
        do {
            int numberEnd = numberEnd(text, at);
            int end = numberEnd;
            while (end < text.length() && Character.isLetter(text.charAt(end))) {
                end++;
            }
            long unit = nanosIn(Texts.fold(text.substring(numberEnd, end)));
            if (unit == 0 || unit >= previousUnit) {
                throw new InvalidValueException("value.duration");
            }
            sum = sum.add(
                    amount(text.substring(at, numberEnd), "value.duration").multiply(BigDecimal.valueOf(unit)));
            previousUnit = unit;
            at = end;
        } while (at < text.length());
        return sum.toBigIntegerExact();
    }

    private static long nanosIn(String unit) {
        return switch (unit) {
            case "ns" -> 1;
            case "us", "μs" -> 1_000;
            case "ms" -> 1_000_000;
            case "s" -> SECOND;
            case "m" -> 60 * SECOND;
            case "h" -> 3_600 * SECOND;
            case "d" -> 86_400 * SECOND;
            default -> 0;
        };
    }

    /** A fraction, as in {@code 1.1KB}, is rounded to the nearest byte. */
    static long size(String text) throws InvalidValueException {
        int numberEnd = numberEnd(text, text.startsWith("+") ? 1 : 0);
        String unit = Texts.fold(text.substring(text.startsWith(" ", numberEnd) ? numberEnd + 1 : numberEnd));
        int power = unit.isEmpty() ? 0 : "kmgtpe".indexOf(unit.charAt(0)) + 1;
        String rest = power == 0 ? unit : unit.substring(1);
        BigDecimal amount = amount(text.substring(0, numberEnd), "value.size");
        boolean known = rest.isEmpty() || rest.equals("b") || (power > 0 && (rest.equals("ib") || rest.equals("i")));
        if (!known || (power == 0 && amount.scale() > 0)) {
            throw new InvalidValueException("value.size");
        }
        try {
            return amount.multiply(BigDecimal.valueOf(1L << (10 * power)))
                    .setScale(0, RoundingMode.HALF_UP)
                    .longValueExact();
        } catch (ArithmeticException e) {
            throw new InvalidValueException("value.size-range", Long.MAX_VALUE);
        }
    }

    private static BigDecimal amount(String text, String expected) throws InvalidValueException {
        if (!NumberSyntax.isDecimal(text)) {
            throw new InvalidValueException(expected);
        }
        return NumberParser.decimal(text);
    }

    private static int numberEnd(String text, int from) {
        int end = NumberSyntax.digitsEnd(text, from, 10);
        return text.startsWith(".", end) ? NumberSyntax.digitsEnd(text, end + 1, 10) : end;
    }
}
