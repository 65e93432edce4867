package dev.cliparser.internal.text;

import dev.cliparser.DefinitionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * Formats messages from the bundle. A template's {@code {0}} to {@code {9}} are replaced in one pass, so nothing in an
 * argument is ever read as a template, and quotes need no escaping.
 */
public final class MessageFormatter {
    public static final MessageFormatter ENGLISH = new MessageFormatter(null);

    public static final String BYTE_ORDER_MARK = "\ufeff";

    static final String ANY_OF = "phrase.or";
    private static final int MOST_ITEMS = 20;

    private final @Nullable ResourceBundle overrides;

    private MessageFormatter(@Nullable ResourceBundle overrides) {
        this.overrides = overrides;
    }

    /** The messages of a program, whose own bundle, if it has one, overrides the English ones. */
    public static MessageFormatter of(@Nullable ResourceBundle overrides) {
        return overrides == null ? ENGLISH : new MessageFormatter(overrides);
    }

    /** A message for the author of a program. */
    public static String english(String key, Object... arguments) {
        return ENGLISH.get(key, arguments);
    }

    /**
     * Creates a {@link DefinitionException}. The return type is its superclass, so that a successful parse does not
     * load it.
     */
    public static RuntimeException mistake(DeferredMessage message) {
        return new DefinitionException(ENGLISH.word(message));
    }

    /** The same for several definition errors. */
    public static RuntimeException mistakes(List<DefinitionException.Mistake> mistakes) {
        return new DefinitionException(mistakes);
    }

    /** A bundle's text, or null. Java takes a file's byte-order mark for a part of its first key. */
    public static @Nullable String textIn(ResourceBundle bundle, String key) {
        String found = bundle.containsKey(BYTE_ORDER_MARK + key) ? BYTE_ORDER_MARK + key : key;
        return bundle.containsKey(found) ? bundle.getString(found) : null;
    }

    /** Whether the library has a message with this key. */
    public static boolean has(String key) {
        return Bundle.TEMPLATES.containsKey(key);
    }

    public String word(DeferredMessage message) {
        return message.key.equals(ANY_OF) ? anyOf(message.arguments) : get(message.key, message.arguments);
    }

    public String get(String key, Object... arguments) {
        String own = overrides == null ? null : textIn(overrides, key);
        String template = own != null ? own : Bundle.TEMPLATES.getProperty(key);
        if (template == null) {
            throw new IllegalArgumentException(english("api.unknown-message", key));
        }
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < template.length()) {
            boolean braces = template.charAt(at) == '{' && template.startsWith("}", at + 2);
            int index = braces ? template.charAt(at + 1) - '0' : -1;
            if (index >= 0 && index < arguments.length) {
                text.append(show(arguments[index]));
                at += 3;
            } else {
                text.append(template.charAt(at++));
            }
        }
        return text.toString();
    }

    private String anyOf(Object[] items) {
        if (items.length < 2) {
            return items.length == 0 ? "" : show(items[0]);
        }
        int listed = Math.min(items.length - 1, MOST_ITEMS);
        String head = show(items[0]);
        for (int i = 1; i < listed; i++) {
            head = get("phrase.comma", head, items[i]);
        }
        int rest = items.length - listed;
        return rest == 1 ? get(ANY_OF, head, items[listed]) : get("phrase.or-more", head, rest);
    }

    private String show(Object argument) {
        return argument instanceof DeferredMessage message ? word(message) : String.valueOf(argument);
    }

    /** Loaded on first use, which a successful parse never reaches. */
    private static final class Bundle {
        static final Properties TEMPLATES = new Properties();

        static {
            try (InputStream in = MessageFormatter.class.getResourceAsStream("/dev/cliparser/messages.properties")) {
                TEMPLATES.load(new InputStreamReader(Objects.requireNonNull(in), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
