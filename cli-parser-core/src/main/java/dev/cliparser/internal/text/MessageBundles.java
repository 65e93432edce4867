package dev.cliparser.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** Finds the bundle with which an application overrides or translates texts. */
public final class MessageBundles {
    public static final String NAME = "cli-messages";

    private MessageBundles() {}

    /** For the default locale; null if there is none. */
    public static @Nullable ResourceBundle find(ClassLoader loader) {
        Locale locale = Locale.getDefault(Locale.Category.DISPLAY);
        String language = NAME + "_" + locale.getLanguage();
        // Most applications have none, and ResourceBundle takes long to find that out.
        for (String name : List.of(NAME, language, language + "_" + locale.getCountry())) {
            if (loader.getResource(name + ".properties") != null) {
                return Reader.load(locale, loader);
            }
        }
        return null;
    }

    /** Most programs never load it. */
    private static final class Reader {
        /** Java's own loader takes a byte-order mark for text, and reads no UTF-16. */
        static ResourceBundle load(Locale locale, ClassLoader loader) {
            ResourceBundle.Control naming = ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_PROPERTIES);
            Map<Object, Object> texts = new HashMap<>();
            for (Locale candidate : naming.getCandidateLocales(NAME, locale)) {
                String name = naming.toBundleName(NAME, candidate) + ".properties";
                try (InputStream in = loader.getResourceAsStream(name)) {
                    Properties file = new Properties();
                    file.load(new StringReader(in == null ? "" : decode(in.readAllBytes())));
                    file.forEach(texts::putIfAbsent);
                } catch (IOException | IllegalArgumentException e) {
                    throw MessageFormatter.mistake(
                            new DeferredMessage("error.refused", name, String.valueOf(e.getMessage())));
                }
            }
            return new ListResourceBundle() {
                @Override
                protected Object[][] getContents() {
                    return texts.entrySet().stream()
                            .map(entry -> new Object[] {entry.getKey(), entry.getValue()})
                            .toArray(Object[][]::new);
                }
            };
        }

        private static String decode(byte[] bytes) {
            try {
                return TextDecoder.text(bytes);
            } catch (TextDecoder.Failure notUnicode) {
                // The older encoding of properties files, which Java falls back on too.
                return new String(bytes, StandardCharsets.ISO_8859_1);
            }
        }
    }
}
