package dev.cliparser.internal.convert;

import dev.cliparser.Converter;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Texts;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Converts the less common string-like types, and types with a custom converter. */
final class TextConverters {
    private TextConverters() {}

    static Object convert(String type, Converter<?> converter, String text) throws InvalidValueException {
        Object value;
        try {
            value = converter.convert(text);
        } catch (Exception e) {
            InvalidValueException bad = new InvalidValueException("value.custom", type);
            String message = e.getMessage();
            throw message == null || message.isBlank() ? bad : because(bad, message);
        }
        if (value == null) {
            throw new InvalidValueException("value.custom", type);
        }
        return value;
    }

    static Pattern regex(String text) throws InvalidValueException {
        try {
            return Pattern.compile(text);
        } catch (PatternSyntaxException e) {
            throw e.getDescription().startsWith("Stack overflow")
                    ? InvalidValueException.pastLimit("limit.regex")
                    : because(new InvalidValueException("value.regex"), e.getDescription());
        } catch (StackOverflowError e) {
            throw InvalidValueException.pastLimit("limit.regex");
        }
    }

    static Character character(String text) throws InvalidValueException {
        if (text.length() != 1) {
            throw new InvalidValueException(
                    text.codePointCount(0, text.length()) == 1 ? "value.char-wide" : "value.char");
        }
        return text.charAt(0);
    }

    static URI uri(String text) throws InvalidValueException {
        try {
            return new URI(text);
        } catch (URISyntaxException e) {
            throw because(new InvalidValueException("value.uri"), e.getReason());
        }
    }

    /** {@code UUID.fromString} alone would take {@code 1-2-3-4-5}. */
    static UUID uuid(String text) throws InvalidValueException {
        try {
            UUID uuid = UUID.fromString(text);
            if (uuid.toString().equalsIgnoreCase(text)) {
                return uuid;
            }
            throw new InvalidValueException("value.uuid");
        } catch (IllegalArgumentException e) {
            throw new InvalidValueException("value.uuid");
        }
    }

    static Charset charset(String text) throws InvalidValueException {
        try {
            return Charset.forName(text);
        } catch (IllegalArgumentException e) {
            throw new InvalidValueException("value.charset");
        }
    }

    private static InvalidValueException because(InvalidValueException bad, String detail) {
        return bad.orRevealing(new DeferredMessage("value.because", bad.reason(true), Texts.shown(detail)));
    }
}
