package dev.cliparser.annotation.internal.model;

import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.internal.metadata.AnnotationAttributes;
import dev.cliparser.annotation.internal.metadata.Component;
import dev.cliparser.annotation.internal.metadata.RecordClass;
import java.util.ArrayList;
import java.util.List;

/**
 * A record and what its components stand for.
 *
 * @param components the record's, with the defaults that they have in this place
 * @param command its {@link CliCommand}, or {@link AnnotationAttributes#NONE}
 * @param parts one for each constructor parameter, unless there are definition errors
 */
public record RecordModel(
        Class<?> type,
        RecordClass record,
        List<Component> components,
        AnnotationAttributes command,
        List<ComponentModel> parts) {
    public String location() {
        return type.getSimpleName();
    }

    public String commandName() {
        return command.isNonDefault("name") ? command.text("name") : NamingConventions.dashed(type.getSimpleName());
    }

    /** The options and arguments of this record, and of the sets and groups in it. */
    List<ComponentModel.Value> values() {
        List<ComponentModel.Value> values = new ArrayList<>();
        for (ComponentModel part : parts) {
            if (part instanceof ComponentModel.Value value) {
                values.add(value);
            } else if (part instanceof ComponentModel.OptionSet set) {
                values.addAll(set.model().values());
            } else if (part instanceof ComponentModel.Group group) {
                for (ComponentModel.Branch branch : group.branches()) {
                    values.addAll(branch.model().values());
                }
            }
        }
        return values;
    }

    /** The components of a sealed interface, and the records in {@code subcommands}. */
    public List<ComponentModel.Subcommands> subcommands() {
        List<ComponentModel.Subcommands> subcommands = new ArrayList<>();
        for (ComponentModel part : parts) {
            if (part.isSubcommands()) {
                subcommands.add((ComponentModel.Subcommands) part);
            }
        }
        return subcommands;
    }

    public boolean hasKey(String key) {
        for (ComponentModel.Value value : values()) {
            if (value.key().equals(key)) {
                return true;
            }
        }
        return false;
    }

    public boolean hasGroups() {
        for (ComponentModel part : parts) {
            if (part.hasGroups()) {
                return true;
            }
        }
        return false;
    }
}
