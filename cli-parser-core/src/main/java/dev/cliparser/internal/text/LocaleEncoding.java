package dev.cliparser.internal.text;

import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;

/**
 * The JVM decodes arguments, variables and terminal input by the locale, and puts U+FFFD in the place of each byte that
 * does not fit. Under {@code LC_ALL=C} that is every byte beyond ASCII, and the text cannot be recovered.
 */
public final class LocaleEncoding {
    /** A constant, so that looking for it does not load this class. */
    public static final char REPLACEMENT = '\uFFFD';

    private LocaleEncoding() {}

    /** Whether the locale's encoding lacks U+FFFD, so that no user can have meant one. */
    public static boolean lacksReplacement() {
        Charset charset = charset();
        return charset.canEncode() && !charset.newEncoder().canEncode(REPLACEMENT);
    }

    /**
     * Whether this process was started with text that it could not decode. If not, a U+FFFD is the program's own, or
     * comes from a file. The launcher keeps the arguments in a system property; without that, they are not trusted.
     */
    public static boolean hasDamagedInput() {
        return lacksReplacement()
                && (System.getProperty("sun.java.command") == null
                        || anyHasReplacement(System.getProperties().values())
                        || anyHasReplacement(System.getenv().values()));
    }

    /** The error about some text that could not be decoded. It quotes none of it, since it may be a secret. */
    public static DeferredMessage error(DeferredMessage subject) {
        return new DeferredMessage(
                "error.undecoded", subject, locale(), charset().name());
    }

    private static boolean anyHasReplacement(Collection<?> values) {
        for (Object value : values) {
            if (value instanceof String text && text.indexOf(REPLACEMENT) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static String locale() {
        for (String variable : List.of("LC_ALL", "LC_CTYPE", "LANG")) {
            String value = System.getenv(variable);
            if (value != null && !value.isEmpty()) {
                return variable + "=" + Texts.shown(value);
            }
        }
        return "C";
    }

    private static Charset charset() {
        try {
            return Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
        } catch (IllegalArgumentException unsupported) {
            return Charset.defaultCharset();
        }
    }
}
