package dev.cliparser.annotation.internal.binding;

import dev.cliparser.Command;
import dev.cliparser.annotation.internal.model.ComponentModel;
import dev.cliparser.annotation.internal.model.RecordModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a record is filled from one command's values.
 *
 * @param steps one for each component
 */
public record BindingPlan(RecordModel shape, List<Step> steps) {
    /** Where one component's value comes from. */
    public sealed interface Step permits ComponentBinding, Nested, Choice, Group {}

    /** A set of options, filled from the same values. */
    record Nested(BindingPlan plan) implements Step {}

    /**
     * A group.
     *
     * @param key its key in the definition; null if it is filled from the same values
     * @param plans one for each branch
     */
    record Group(ComponentModel.Group part, @Nullable String key, List<BindingPlan> plans) implements Step {}

    /** The records of the subcommands that were entered, by the subcommand's name. */
    record Choice(ComponentModel.Subcommands part, Map<String, BindingPlan> plans) implements Step {}

    /** Adds each command that has a record of the type, from the one that this plan reads downwards. */
    public void collectCommands(Class<?> type, Command command, Set<Command> found) {
        if (shape.type() == type) {
            found.add(command);
        }
        for (Step step : steps) {
            if (step instanceof Nested nested) {
                nested.plan.collectCommands(type, command, found);
            } else if (step instanceof Choice choice) {
                for (Map.Entry<String, BindingPlan> entry : choice.plans.entrySet()) {
                    Command child = Objects.requireNonNull(command.find(entry.getKey()));
                    BindingPlan plan = entry.getValue();
                    if (choice.part.interfaces().contains(type) && type.isAssignableFrom(plan.shape.type())) {
                        found.add(child);
                    }
                    plan.collectCommands(type, child, found);
                }
            }
        }
    }

    /** The record's own parameters, and then those of the sets and groups that are filled from the same values. */
    List<ComponentBinding> readings() {
        List<ComponentBinding> readings = new ArrayList<>();
        List<ComponentBinding> nestedReadings = new ArrayList<>();
        for (Step step : steps) {
            if (step instanceof ComponentBinding reading) {
                readings.add(reading);
            } else if (step instanceof Nested nested) {
                nestedReadings.addAll(nested.plan.readings());
            } else if (step instanceof Group group && group.key == null) {
                for (int i = 0; i < group.plans.size(); i++) {
                    if (group.part.branches().get(i).key() == null) {
                        nestedReadings.addAll(group.plans.get(i).readings());
                    }
                }
            }
        }
        readings.addAll(nestedReadings);
        return readings;
    }
}
