package dev.cliparser.annotation.internal.model;

import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Derives keys and option names from Java names. */
public final class NamingConventions {
    private NamingConventions() {}

    /** {@code dryRun} as {@code dry-run}, and {@code baseURLPath} as {@code base-url-path}. */
    public static String dashed(String name) {
        StringBuilder dashed = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            if (i > 0 && startsWord(name, i)) {
                dashed.append('-');
            }
            dashed.append(name.charAt(i) == '_' ? '-' : name.charAt(i));
        }
        return dashed.toString().toLowerCase(Locale.ROOT);
    }

    /** Returns the key prefix of a set of options, which is empty or ends in a dash. */
    static String keyPrefix(String outer, String own) {
        return own.isEmpty() || own.endsWith("-") ? outer + own : outer + own + "-";
    }

    /**
     * Turns {@code --url} into {@code --source-url}. One-letter names are dropped: they cannot take a prefix, and would
     * clash without one.
     */
    public static String[] prefixedNames(String prefix, String[] names) {
        if (prefix.isEmpty()) {
            return names;
        }
        List<String> prefixed = new ArrayList<>();
        for (String name : names) {
            String stem = Texts.stem(name);
            if (name.startsWith("--") || stem.codePointCount(0, stem.length()) > 1) {
                prefixed.add(name.substring(0, name.length() - stem.length()) + prefix + stem);
            }
        }
        return prefixed.toArray(new String[0]);
    }

    public static String prefixedVariable(String prefix, String variable) {
        return prefix.toUpperCase(Locale.ROOT).replace('-', '_').replace('.', '_') + variable;
    }

    public static String prefixedProperty(String prefix, String property) {
        return prefix.isEmpty() ? property : prefix.substring(0, prefix.length() - 1) + "." + property;
    }

    private static boolean startsWord(String name, int at) {
        char before = name.charAt(at - 1);
        if (!Character.isUpperCase(name.charAt(at)) || before == '_') {
            return false;
        }
        return !Character.isUpperCase(before) || (at + 1 < name.length() && Character.isLowerCase(name.charAt(at + 1)));
    }
}
