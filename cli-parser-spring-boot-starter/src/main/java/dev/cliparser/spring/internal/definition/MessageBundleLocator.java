package dev.cliparser.spring.internal.definition;

import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** Finds the bundle with which an application overrides or translates texts. */
public final class MessageBundleLocator {
    public static final String NAME = "cli-messages";

    private MessageBundleLocator() {}

    /** For the default locale; null if there is none. */
    static @Nullable ResourceBundle find(ClassLoader loader) {
        Locale locale = Locale.getDefault(Locale.Category.DISPLAY);
        String language = NAME + "_" + locale.getLanguage();
        // Most applications have none, and ResourceBundle takes long to find that out.
        for (String name : List.of(NAME, language, language + "_" + locale.getCountry())) {
            if (loader.getResource(name + ".properties") != null) {
                return ResourceBundle.getBundle(NAME, locale, loader);
            }
        }
        return null;
    }
}
