package dev.cliparser.internal.text;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Expands {@code ~} in paths that no shell has seen: defaults, settings, and what follows {@code --name=}. */
public record HomeFolder(String path) {
    /** The value of {@code HOME}, or else Java's {@code user.home}. A relative one would let the current folder decide. */
    public static HomeFolder of(@Nullable String variable) {
        return new HomeFolder(
                variable != null && new File(variable).isAbsolute() ? variable : System.getProperty("user.home"));
    }

    public String expand(String file) {
        return file.equals("~") || file.startsWith("~/") || file.startsWith("~" + File.separator)
                ? path + file.substring(1)
                : file;
    }

    /** Expands each item of a parameter's value, or for a map each entry's value. */
    public List<String> expand(List<String> values, @Nullable String separator, boolean isMap) {
        List<String> expanded = new ArrayList<>();
        for (String value : values) {
            expanded.add(expand(value, separator, isMap));
        }
        return expanded;
    }

    private String expand(String value, @Nullable String separator, boolean isMap) {
        if (separator == null) {
            int start = isMap ? value.indexOf('=') + 1 : 0;
            return value.substring(0, start) + expand(value.substring(start));
        }
        StringJoiner items = new StringJoiner(separator);
        int start = 0;
        for (int end = value.indexOf(separator); end >= 0; end = value.indexOf(separator, start)) {
            items.add(expand(value.substring(start, end), null, isMap));
            start = end + separator.length();
        }
        return items.add(expand(value.substring(start), null, isMap)).toString();
    }
}
