package dev.cliparser.annotation.internal.model;

import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Turns Java's names into those of a command line. */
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

    /** The start of the keys in a set of options: empty, or ending in a dash. */
    static String keyPrefix(String outer, String own) {
        return own.isEmpty() || own.endsWith("-") ? outer + own : outer + own + "-";
    }

    /** {@code --url} as {@code --source-url}. One letter cannot take a prefix, and would clash without it. */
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
