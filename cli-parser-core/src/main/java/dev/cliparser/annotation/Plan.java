package dev.cliparser.annotation;

import dev.cliparser.Command;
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
record Plan(Shape shape, List<Step> steps) {
    /** Where one component's value comes from. */
    sealed interface Step permits Reading, Nested, Choice, Group {}

    /** A set of options, filled from the same values. */
    record Nested(Plan plan) implements Step {}

    /**
     * A group.
     *
     * @param key its key in the definition; null if it is filled from the same values
     * @param plans one for each branch
     */
    record Group(Part.Group part, @Nullable String key, List<Plan> plans) implements Step {}

    /** The records of the subcommands that were entered, by the subcommand's name. */
    record Choice(Part.Subcommands part, Map<String, Plan> plans) implements Step {}

    /** Adds each command that has a record of the type, from the one that this plan reads downwards. */
    void collectCommands(Class<?> type, Command command, Set<Command> found) {
        if (shape.type() == type) {
            found.add(command);
        }
        for (Step step : steps) {
            if (step instanceof Nested nested) {
                nested.plan.collectCommands(type, command, found);
            } else if (step instanceof Choice choice) {
                for (Map.Entry<String, Plan> entry : choice.plans.entrySet()) {
                    Command child = Objects.requireNonNull(command.find(entry.getKey()));
                    Plan plan = entry.getValue();
                    if (choice.part.interfaces().contains(type) && type.isAssignableFrom(plan.shape.type())) {
                        found.add(child);
                    }
                    plan.collectCommands(type, child, found);
                }
            }
        }
    }

    /** The record's own parameters, and then those of the sets and groups that are filled from the same values. */
    List<Reading> readings() {
        List<Reading> readings = new ArrayList<>();
        List<Reading> nestedReadings = new ArrayList<>();
        for (Step step : steps) {
            if (step instanceof Reading reading) {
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
