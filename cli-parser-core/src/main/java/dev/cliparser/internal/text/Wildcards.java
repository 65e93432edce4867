package dev.cliparser.internal.text;

import java.io.File;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The wildcards of Windows, {@code *} and {@code ?}. They count only in the last name of a path. */
public final class Wildcards {
    /** An installed tool sets this property. It gets its arguments whole, and not through Java's launcher. */
    public static final String WHOLE_ARGUMENTS = "cliparser.whole-arguments";

    private Wildcards() {}

    public static boolean areIn(String path) {
        String name = nameOf(path);
        return name.contains("*") || name.contains("?");
    }

    /** Whether the last names of the two fit. */
    public static boolean matches(String pattern, String path) {
        String name = nameOf(pattern);
        String regex = Pattern.quote(name.equals("*.*") ? "*" : name.replaceAll("\\*+", "*"))
                .replace("*", "\\E.*\\Q")
                .replace("?", "\\E.\\Q");
        return nameOf(path).matches("(?iu)" + regex);
    }

    /** The paths that a pattern stands for, in order. */
    public static List<String> expand(String pattern) {
        String folder = pattern.substring(0, nameStart(withoutEnd(pattern)));
        String[] names = new File(folder.isEmpty() ? "." : folder).list();
        return Stream.of(names == null ? new String[0] : names)
                .filter(name -> matches(pattern, name))
                .sorted(String.CASE_INSENSITIVE_ORDER)
                // A file's name must not pass for an option or an argument file.
                .map(name -> (folder.isEmpty() && !Character.isLetterOrDigit(name.codePointAt(0))
                                ? "." + File.separator
                                : folder)
                        + name)
                .toList();
    }

    private static String nameOf(String path) {
        return withoutEnd(path).substring(nameStart(withoutEnd(path)));
    }

    /** A folder may be written with a separator at its end. */
    private static String withoutEnd(String path) {
        return path.replaceFirst("(?<![/\\\\])[/\\\\]+$", "");
    }

    private static int nameStart(String path) {
        int drive = path.matches("(?s)[A-Za-z]:.*") ? 1 : -1;
        return Math.max(drive, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'))) + 1;
    }
}
