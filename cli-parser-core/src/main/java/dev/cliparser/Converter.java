package dev.cliparser;

/**
 * Turns a text into a value of your own type: {@code ValueType.of("zone", ZoneId.class, ZoneId::of)}.
 *
 * @param <T> the type of the value
 */
@FunctionalInterface
public interface Converter<T> {
    /**
     * Converts one text. It may be called more than once for it, so it should have no side effects.
     *
     * @throws Exception if the text is no such value; the message is shown to the user, unless the value is secret
     */
    T convert(String text) throws Exception;
}
