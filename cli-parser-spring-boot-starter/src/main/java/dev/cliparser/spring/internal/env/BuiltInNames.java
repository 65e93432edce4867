package dev.cliparser.spring.internal.env;

import dev.cliparser.internal.text.Suggestions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names of the hidden options that every application has. */
public final class BuiltInNames {
    private static final String PREFIX = "--cli.";
    public static final String EXPLAIN = "--cli.explain";
    public static final String DOCS = "--cli.docs";
    public static final String SCRIPT = "--cli.completion";

    /** Only a tool has these three. In another application they are Spring's, like any property. */
    public static final String INSTALL = "--cli.install";

    public static final String UNINSTALL = "--cli.uninstall";
    public static final String OPTIMIZE = "--cli.optimize";

    /** What a completion script calls for live values. */
    private static final String LIVE = "--cli.complete";

    private static final List<String> NAMES = List.of(EXPLAIN, DOCS, SCRIPT, LIVE);

    private BuiltInNames() {}

    public static boolean claims(String argument) {
        return NAMES.contains(SpringArguments.nameOf(argument));
    }

    /**
     * Whether a name is one of these, or a slip away from one. Spring would take it, and run for real what was to be
     * explained.
     */
    static boolean resembles(String name) {
        return resembles(name, NAMES);
    }

    public static boolean resemblesInstalling(String argument) {
        return resembles(SpringArguments.nameOf(argument), List.of(INSTALL, UNINSTALL, OPTIMIZE));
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

    /** Whether a foreign argument asks for something that needs no values, such as a manual or installing. */
    public static boolean askAboutDefinition(List<String> foreign, boolean isTool) {
        for (String argument : foreign) {
            if (asksForText(argument) || (isTool && resemblesInstalling(argument))) {
                return true;
            }
        }
        return false;
    }

    /** Whether an argument asks for a manual or a completion script. */
    public static boolean asksForText(String argument) {
        return claims(argument) && !SpringArguments.nameOf(argument).equals(EXPLAIN);
    }

    /** The foreign argument that asks for the command line to be explained, or null. */
    public static @Nullable String explanationAmong(List<String> foreign) {
        for (String argument : foreign) {
            if (SpringArguments.nameOf(argument).equals(EXPLAIN)) {
                return argument;
            }
        }
        return null;
    }

    /** Whether the arguments look like a request for help, the version or the like, whatever the definition. */
    public static boolean mayAskForText(List<String> arguments) {
        int end = arguments.contains("--") ? arguments.indexOf("--") : arguments.size();
        for (String argument : arguments.subList(0, end)) {
            if (List.of("-h", "--help", "-V", "--version").contains(argument) || claims(argument)) {
                return true;
            }
        }
        return false;
    }

    public static boolean isCompletionRequest(List<String> arguments) {
        return arguments.indexOf(LIVE) == 0;
    }
}
