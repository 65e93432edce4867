package dev.cliparser.annotation;

import java.lang.reflect.Constructor;
import java.util.List;

/**
 * A record as it was read.
 *
 * @param command its {@link CliCommand}, if any
 * @param parts one for each parameter of the constructor, unless there are mistakes
 */
record Shape(Class<?> type, Constructor<?> constructor, Attributes command, List<Part> parts) {
    String location() {
        return type.getSimpleName();
    }

    String commandName() {
        return command.has("name") ? command.text("name") : Names.dashed(type.getSimpleName());
    }

    /** Whether this record, or a set of options in it, has a parameter with that key. */
    boolean hasKey(String key) {
        for (Part part : parts) {
            if ((part instanceof Part.Value value && value.key().equals(key))
                    || (part instanceof Part.OptionSet set && set.shape().hasKey(key))) {
                return true;
            }
        }
        return false;
    }
}
