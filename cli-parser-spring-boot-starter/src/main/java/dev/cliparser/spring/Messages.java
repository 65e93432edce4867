package dev.cliparser.spring;

import dev.cliparser.DefinitionException;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;

/** The starter's texts. The bundle is read on first use, which a good run never reaches. */
final class Messages {
    private Messages() {}

    static String get(String key, Object... arguments) {
        String template = ResourceBundle.getBundle("dev.cliparser.spring.messages", Locale.ROOT)
                .getString(key);
        return new MessageFormat(template, Locale.ROOT).format(arguments);
    }

    static DefinitionException mistake(String key, Object... arguments) {
        return new DefinitionException(get(key, arguments));
    }
}
