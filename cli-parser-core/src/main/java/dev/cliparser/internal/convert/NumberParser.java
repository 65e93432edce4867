package dev.cliparser.internal.convert;

import dev.cliparser.internal.text.DeferredMessage;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads whole and decimal numbers of any size up to the limit. */
final class NumberParser {
    private static final int MOST_DIGITS = 10_000;

    private NumberParser() {}

    static BigInteger whole(String text, @Nullable String radix) throws InvalidValueException {
        int start = NumberSyntax.signLength(text, 0);
        int marked = NumberSyntax.markedBase(text, start);
        int base;
        if (radix == null) {
            base = marked;
        } else if (radix.equals("c")) {
            base = marked == 10 && text.startsWith("0", start) ? 8 : marked;
        } else {
            base = Integer.parseInt(radix);
        }
        if (base == 10 && marked == 10 && NumberSyntax.isWhole(text)) {
            return decimal(text).toBigIntegerExact();
        }
        int from = marked == base && base != 10 ? start + 2 : start;
        if (!NumberSyntax.areDigits(text, from, base)) {
            throw radix == null || base == 10
                    ? new InvalidValueException("value.whole")
                    : new InvalidValueException("value.whole-in-base", base);
        }
        String digits = text.substring(from).replace("_", "");
        if (digits.length() > MOST_DIGITS) {
            throw InvalidValueException.pastLimit("limit.digits");
        }
        BigInteger magnitude = new BigInteger(digits, base);
        return text.startsWith("-") ? magnitude.negate() : magnitude;
    }

    static BigDecimal decimal(String text) throws InvalidValueException {
        if (!NumberSyntax.isDecimal(text)) {
            throw notANumber(text);
        }
        String plain = text.replace("_", "");
        // Twice the limit leaves room for a sign, a point and an exponent, and keeps the next line quick.
        if (plain.length() > 2 * MOST_DIGITS) {
            throw InvalidValueException.pastLimit("limit.digits");
        }
        BigDecimal number;
        try {
            number = new BigDecimal(plain);
        } catch (NumberFormatException exponentOverflow) {
            throw InvalidValueException.pastLimit("limit.digits");
        }
        long scale = number.scale();
        if ((scale < 0 ? number.precision() - scale : Math.max(number.precision(), scale)) > MOST_DIGITS) {
            throw InvalidValueException.pastLimit("limit.digits");
        }
        return number;
    }

    static double floating(String text, boolean single) throws InvalidValueException {
        if (NumberSyntax.isInfinity(text)) {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        if (text.equalsIgnoreCase("nan")) {
            return Double.NaN;
        }
        boolean zero = decimal(text).signum() == 0;
        String plain = text.replace("_", "");
        double value = single ? Float.parseFloat(plain) : Double.parseDouble(plain);
        if (Double.isInfinite(value)) {
            throw new InvalidValueException("value.too-large", single ? "3.4e38" : "1.7e308");
        }
        if (value == 0 && !zero) {
            throw new InvalidValueException("value.too-small", single ? "1.4e-45" : "4.9e-324");
        }
        return value;
    }

    private static InvalidValueException notANumber(String text) {
        String pointed = text.replace(',', '.');
        if (pointed.length() > 40 || !NumberSyntax.isDecimal(pointed)) {
            return new InvalidValueException("value.number");
        }
        return new InvalidValueException("value.decimal-point", "1.5")
                .orRevealing(new DeferredMessage("value.decimal-point", pointed));
    }
}
