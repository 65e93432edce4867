package dev.cliparser.spring.internal.properties;

import dev.cliparser.Secret;
import dev.cliparser.internal.text.Credentials;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.core.ResolvableType;

/** Tells which properties are secrets, by their names, their types and their values. */
public final class PropertySecrets {
    private static final String WORDS =
            "password|passwd|passphrase|secret|token|credential|(^|-|api|access|private)key";

    /** Programs rely on the types in {@code ParsedArguments}, so no word may be added to this one. */
    private static final Pattern READ_AS_TEXT = Pattern.compile(".*(" + WORDS + ")s?(-.*)?");

    private static final Pattern MASKED = Pattern.compile(".*(" + WORDS + "|pwd|(^|-)pass$|authorization$)s?(-.*)?");

    private PropertySecrets() {}

    /** Whether the property, or any part of its elements, is a {@code Secret} or is named like one. */
    static boolean isSecret(BindableProperty property) {
        return isSecret(property, new HashSet<>());
    }

    /** Whether its value is a {@code String} in {@code ParsedArguments}, unless it has one of the parser's types. */
    static boolean isReadAsText(BindableProperty property) {
        return READ_AS_TEXT.matcher(property.name()).matches();
    }

    /** Whether a value holds credentials, as a URL may, or is a map's entry whose key is named like a secret. */
    public static boolean areIn(List<String> texts, boolean areEntries) {
        for (String text : texts) {
            String key = areEntries && text.matches("(?s)[^=:]*+[=:].*") ? text.split("[=:]", 2)[0] : "";
            if (!Credentials.in(text).isEmpty() || isNamedLikeOne(key)) {
                return true;
            }
        }
        return false;
    }

    public static boolean isNamedLikeOne(String key) {
        return Stream.of(key.toLowerCase(Locale.ROOT), DataObjectPropertyName.toDashedForm(key))
                .anyMatch(spelling ->
                        MASKED.matcher(spelling.replaceAll("[^a-z]+", "-")).matches());
    }

    private static boolean isSecret(BindableProperty property, Set<Class<?>> seen) {
        return MASKED.matcher(property.name()).matches() || holdsSecret(property.type(), seen);
    }

    private static boolean holdsSecret(ResolvableType type, Set<Class<?>> seen) {
        ResolvableType element = PropertyTypes.elementOf(type);
        if (element != null) {
            return (type.toClass().getClassLoader() == null || seen.add(type.toClass())) && holdsSecret(element, seen);
        }
        return type.toClass() == Secret.class
                || (!PropertyTypes.isValue(type.toClass())
                        && seen.add(type.toClass())
                        && BindableProperty.of(type, null, true).stream().anyMatch(part -> isSecret(part, seen)));
    }
}
