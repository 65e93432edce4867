package dev.cliparser.spring.internal.env;

import dev.cliparser.internal.text.Suggestions;
import java.util.List;

/** The names of the hidden options that every application has. */
public final class BuiltInNames {
    private static final String PREFIX = "--cli.";
    public static final String EXPLAIN = "--cli.explain";
    public static final String DOCS = "--cli.docs";
    public static final String SCRIPT = "--cli.completion";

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
        if (!name.startsWith(PREFIX)) {
            return false;
        }
        for (String builtIn : NAMES) {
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
