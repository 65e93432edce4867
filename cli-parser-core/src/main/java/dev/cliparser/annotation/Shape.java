package dev.cliparser.annotation;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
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

    /** The options and arguments of this record, and of the sets and groups in it. */
    List<Part.Value> values() {
        List<Part.Value> values = new ArrayList<>();
        for (Part part : parts) {
            if (part instanceof Part.Value value) {
                values.add(value);
            } else if (part instanceof Part.OptionSet set) {
                values.addAll(set.shape().values());
            } else if (part instanceof Part.Group group) {
                for (Part.Branch branch : group.branches()) {
                    values.addAll(branch.shape().values());
                }
            }
        }
        return values;
    }

    boolean hasKey(String key) {
        for (Part.Value value : values()) {
            if (value.key().equals(key)) {
                return true;
            }
        }
        return false;
    }

    boolean hasGroups() {
        for (Part part : parts) {
            if (part instanceof Part.Group
                    || (part instanceof Part.OptionSet set && set.shape().hasGroups())) {
                return true;
            }
        }
        return false;
    }
}
