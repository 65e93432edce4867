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
 * How to create a record from one command's values.
 *
 * @param steps one for each component
 */
public record BindingPlan(RecordModel model, List<BindingStep> steps) {
    /** Where one component's value comes from. */
    public sealed interface BindingStep permits ComponentBinding, OptionSetStep, SubcommandStep, GroupStep {}

    /** A set of options, filled from the same values. */
    record OptionSetStep(BindingPlan plan) implements BindingStep {}

    /**
     * A group.
     *
     * @param key its key in the definition; null if it is filled from the same values
     * @param plans one for each branch
     */
    record GroupStep(ComponentModel.Group part, @Nullable String key, List<BindingPlan> plans) implements BindingStep {}

    /** The records of the subcommands that were entered, by the subcommand's name. */
    record SubcommandStep(ComponentModel.Subcommands part, Map<String, BindingPlan> plans) implements BindingStep {}

    /** Adds each command that has a record of the given type, starting at this plan's command and going down. */
    public void collectCommands(Class<?> type, Command command, Set<Command> found) {
        if (model.type() == type) {
            found.add(command);
        }
        for (BindingStep step : steps) {
            if (step instanceof OptionSetStep nested) {
                nested.plan.collectCommands(type, command, found);
            } else if (step instanceof SubcommandStep choice) {
                for (Map.Entry<String, BindingPlan> entry : choice.plans.entrySet()) {
                    Command child = Objects.requireNonNull(command.find(entry.getKey()));
                    BindingPlan plan = entry.getValue();
                    if (choice.part.interfaces().contains(type) && type.isAssignableFrom(plan.model.type())) {
                        found.add(child);
                    }
                    plan.collectCommands(type, child, found);
                }
            }
        }
    }

    /** The record's own parameters, and then those of the sets and groups that are filled from the same values. */
    List<ComponentBinding> bindings() {
        List<ComponentBinding> bindings = new ArrayList<>();
        List<ComponentBinding> nestedBindings = new ArrayList<>();
        for (BindingStep step : steps) {
            if (step instanceof ComponentBinding binding) {
                bindings.add(binding);
            } else if (step instanceof OptionSetStep nested) {
                nestedBindings.addAll(nested.plan.bindings());
            } else if (step instanceof GroupStep group && group.key == null) {
                for (int i = 0; i < group.plans.size(); i++) {
                    if (group.part.branches().get(i).key() == null) {
                        nestedBindings.addAll(group.plans.get(i).bindings());
                    }
                }
            }
        }
        bindings.addAll(nestedBindings);
        return bindings;
    }
}
