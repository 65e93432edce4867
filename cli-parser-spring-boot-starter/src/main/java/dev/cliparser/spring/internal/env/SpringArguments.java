package dev.cliparser.spring.internal.env;

import java.util.ArrayList;
import java.util.List;

/** Tells Spring's own arguments by their form. */
public final class SpringArguments {
    public static final List<String> SWITCHES = List.of("--debug", "--trace");

    private SpringArguments() {}

    /** Whether an argument is Spring's, unless the definition has a use for it. */
    public static boolean claims(String argument) {
        return isProperty(argument) || SWITCHES.contains(nameOf(argument));
    }

    /** Whether an argument has the form {@code --a.b=c}. */
    public static boolean isProperty(String argument) {
        String name = nameOf(argument);
        return name.startsWith("--")
                && name.length() < argument.length()
                && name.contains(".")
                && !BuiltInNames.resembles(name);
    }

    /** The arguments that look like properties: the best guess while there is no definition to ask. */
    public static List<String> properties(List<String> arguments) {
        List<String> properties = new ArrayList<>();
        for (String argument : arguments) {
            if (argument.equals("--")) {
                break;
            }
            if (isProperty(argument)) {
                properties.add(argument);
            }
        }
        return properties;
    }

    /** Those that {@link #claims} accepts. */
    public static List<String> among(List<String> arguments) {
        List<String> claimed = new ArrayList<>();
        for (String argument : arguments) {
            if (claims(argument)) {
                claimed.add(argument);
            }
        }
        return claimed;
    }

    public static String nameOf(String argument) {
        int equals = argument.indexOf('=');
        return equals < 0 ? argument : argument.substring(0, equals);
    }
}
