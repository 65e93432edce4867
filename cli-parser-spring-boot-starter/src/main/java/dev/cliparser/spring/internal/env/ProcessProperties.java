package dev.cliparser.spring.internal.env;

import dev.cliparser.internal.text.Texts;
import dev.cliparser.spring.internal.support.CliSettings;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells, before Boot has started, which properties the process itself may set. It errs on the side of yes. */
public final class ProcessProperties {
    private ProcessProperties() {}

    /** Whether a {@code cli.*} setting, or the application's name or version, may have been given. */
    public static boolean haveOwnSettings(List<String> arguments) {
        for (String argument : SpringArguments.properties(arguments)) {
            if (argument.startsWith("--cli.") || argument.startsWith("--spring.application.")) {
                return true;
            }
        }
        return mayHave(CliSettings.NAMES, List.of());
    }

    /** Whether a system property, a variable or one of the other names may be one of these properties, or a part of one. */
    public static boolean mayHave(List<String> properties, Collection<String> otherNames) {
        Map<String, String> set = new HashMap<>(System.getenv());
        for (String name : System.getProperties().stringPropertyNames()) {
            set.put(name, System.getProperty(name, ""));
        }
        for (String name : otherNames) {
            set.put(name, "");
        }
        for (Map.Entry<String, String> entry : set.entrySet()) {
            String name = entry.getKey();
            boolean isJson = name.equalsIgnoreCase("SPRING_APPLICATION_JSON") || name.equals("spring.application.json");
            for (String property : properties) {
                if (isJson ? entry.getValue().contains(property.split("\\.", -1)[0]) : mayName(name, property)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Boot's spellings of a name have the same letters. Comparing the first rules out most names at once. */
    private static boolean mayName(String name, String property) {
        return name.regionMatches(true, 0, property, 0, 1)
                && Texts.lettersOf(name).startsWith(Texts.lettersOf(property));
    }
}
