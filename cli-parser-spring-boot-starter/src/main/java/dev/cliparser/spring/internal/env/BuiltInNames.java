package dev.cliparser.spring.internal.env;

import dev.cliparser.internal.text.Suggestions;
import java.util.List;

/** The names of the hidden options that every application has. */
public final class BuiltInNames {
    private static final String PREFIX = "--cli.";
    public static final String EXPLAIN = "--cli.explain";
    public static final String DOCS = "--cli.docs";
    public static final String SCRIPT = "--cli.completion";

    /** Only a tool has these two. In another application they are Spring's, like any property. */
    public static final String INSTALL = "--cli.install";

    public static final String UNINSTALL = "--cli.uninstall";

    /** What a completion script calls for live values. */
    private static final String LIVE = "--cli.complete";

    private static final List<String> NAMES = List.of(EXPLAIN, DOCS, SCRIPT, LIVE);

    private BuiltInNames() {}

    public static boolean claims(String argument) {
        return NAMES.contains(CommandLinePropertyFilter.nameOf(argument));
    }

    /**
     * Whether a name is one of these, or a slip away from one. Spring would take it, and run for real what was to be
     * explained.
     */
    static boolean resembles(String name) {
        return resembles(name, NAMES);
    }

    public static boolean resemblesInstalling(String argument) {
        return resembles(CommandLinePropertyFilter.nameOf(argument), List.of(INSTALL, UNINSTALL));
    }

    public static boolean mayInstall(List<String> arguments) {
        for (String argument : arguments) {
            if (resemblesInstalling(argument)) {
                return true;
            }
        }
        return false;
    }

    private static boolean resembles(String name, List<String> builtIns) {
        if (!name.startsWith(PREFIX)) {
            return false;
        }
        for (String builtIn : builtIns) {
            if (Suggestions.isNear(name.substring(PREFIX.length()), builtIn.substring(PREFIX.length()))) {
                return true;
            }
        }
        return false;
    }

    public static boolean mayBeAmong(List<String> arguments) {
        for (String argument : arguments) {
            if (claims(argument)) {
                return true;
            }
        }
        return false;
    }
}
