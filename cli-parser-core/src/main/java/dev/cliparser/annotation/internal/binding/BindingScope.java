package dev.cliparser.annotation.internal.binding;

import dev.cliparser.Command;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where in a definition a record gets its values.
 *
 * @param groups the keys of the groups around it, the nearest first
 * @param generated whether it is a group whose pattern was made from its components, and so fits them
 */
record BindingScope(Command command, List<String> groups, boolean generated) {
    BindingScope(Command command) {
        this(command, List.of(), false);
    }

    /** Inside a group; one without a key shares the values around it. */
    BindingScope inside(@Nullable String group, boolean generatedPattern) {
        List<String> around = new ArrayList<>(groups);
        if (group != null) {
            around.add(0, group);
        }
        return new BindingScope(command, around, generatedPattern);
    }

    @Nullable
    String group() {
        return groups.isEmpty() ? null : groups.get(0);
    }
}
