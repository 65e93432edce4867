package dev.cliparser.annotation.internal.binding;

import dev.cliparser.Command;
import dev.cliparser.annotation.internal.model.ComponentModel;
import dev.cliparser.annotation.internal.model.ComponentType;
import dev.cliparser.annotation.internal.model.RecordErrors;
import dev.cliparser.annotation.internal.model.RecordModel;
import dev.cliparser.internal.compile.SynopsisTokens;
import dev.cliparser.internal.text.DeferredMessage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks records against a definition, and plans how to create them. */
public final class BindingPlanner {
    private final ComponentBindingPlanner components;
    private final boolean view;
    private final RecordErrors errors;

    public BindingPlanner(boolean view, RecordErrors errors) {
        this.components = new ComponentBindingPlanner(view, errors);
        this.view = view;
        this.errors = errors;
    }

    public BindingPlan plan(RecordModel model, Command command) {
        return plan(model, new BindingScope(command));
    }

    private BindingPlan plan(RecordModel model, BindingScope scope) {
        List<BindingPlan.BindingStep> steps = new ArrayList<>();
        for (ComponentModel part : model.parts()) {
            if (part instanceof ComponentModel.Value value) {
                ComponentBinding binding = components.plan(value, scope);
                if (binding != null) {
                    steps.add(binding);
                }
            } else if (part instanceof ComponentModel.OptionSet set) {
                steps.add(new BindingPlan.OptionSetStep(plan(set.model(), scope)));
            } else if (part instanceof ComponentModel.Subcommands subcommands) {
                steps.add(choice(subcommands, scope.command()));
            } else if (part instanceof ComponentModel.Group group) {
                BindingPlan.GroupStep step = group(group, scope);
                if (step != null) {
                    steps.add(step);
                }
            }
        }
        return new BindingPlan(model, steps);
    }

    /** Returns the command at a path of names separated by spaces, or null after reporting an unknown name. */
    public @Nullable Command descend(Command root, String path, String location) {
        Command command = root;
        for (String name : path.split(" ", -1)) {
            if (command != null && !name.isEmpty()) {
                command = child(command, name, location);
            }
        }
        return command;
    }

    private BindingPlan.@Nullable GroupStep group(ComponentModel.Group part, BindingScope scope) {
        Command command = scope.command();
        ComponentType componentType = part.componentType();
        String key = part.key();
        if (key != null) {
            if (!hasGroup(scope, key, part.location())) {
                return null;
            }
            if (componentType.isSingle() && command.repeats(key)) {
                errors.add(part.location(), "record.group-repeats", key, componentType.element.getSimpleName());
            } else if (componentType.isSingle()
                    && !componentType.showsAbsence()
                    && !scope.generated()
                    && !command.needs(key)) {
                errors.add(part.location(), "record.pattern-skips", "<" + key + ">");
            }
            if (view && part.choice()) {
                checkChoice(part, key, command);
            }
        }
        BindingScope inner = scope.inside(key, false);
        List<BindingPlan> plans = new ArrayList<>();
        for (ComponentModel.Branch branch : part.branches()) {
            if (branch.key() == null
                    || hasGroup(inner, branch.key(), branch.model().location())) {
                plans.add(plan(
                        branch.model(),
                        inner.inside(branch.key(), !view && !branch.attributes().isNonDefault("value"))));
            }
        }
        return new BindingPlan.GroupStep(part, key, plans);
    }

    private boolean hasGroup(BindingScope scope, String key, String location) {
        Command command = scope.command();
        if (!command.groups().containsKey(key)) {
            List<String> keys = new ArrayList<>(command.groups().keySet());
            errors.add(location, new DeferredMessage("record.unknown-group", command, key).suggesting(key, keys));
            return false;
        }
        boolean here = command.members(scope.group()).contains(key);
        if (!here) {
            errors.add(location, "record.group-elsewhere", key);
        }
        return here;
    }

    /**
     * A view's sealed interface gets exactly one record from every parse only if the pattern is {@code <a>
     *
     * <p><b>}.
     */
    private void checkChoice(ComponentModel.Group part, String key, Command command) {
        List<String> expected = new ArrayList<>();
        for (ComponentModel.Branch branch : part.branches()) {
            expected.add("<" + branch.key() + ">");
        }
        List<String> items = new ArrayList<>(SynopsisTokens.of(
                Objects.requireNonNull(command.groups().get(key)).pattern()));
        items.removeAll(List.of("(", ")"));
        if (items.size() != 2 * expected.size() - 1
                || !items.containsAll(expected)
                || Collections.frequency(items, "|") != expected.size() - 1) {
            errors.add(part.location(), "record.not-a-choice", key, String.join(" | ", expected));
        }
    }

    private BindingPlan.SubcommandStep choice(ComponentModel.Subcommands part, Command command) {
        ComponentType componentType = part.componentType();
        if (componentType != null && componentType.isSingle() && command.chain()) {
            errors.add(part.location(), "record.chain", componentType.element.getSimpleName());
        } else if (componentType != null
                && componentType.isSingle()
                && !componentType.showsAbsence()
                && command.commandOptional()
                && command.defaultCommand() == null) {
            errors.add(part.location(), "record.command-optional", componentType.element.getSimpleName());
        }
        Map<String, BindingPlan> plans = new LinkedHashMap<>();
        for (RecordModel model : part.models()) {
            Command child = child(command, model.commandName(), model.location());
            if (child != null && plans.put(child.name(), plan(model, child)) != null) {
                errors.add(model.location(), "record.command-twice", child);
            }
        }
        return new BindingPlan.SubcommandStep(part, plans);
    }

    private @Nullable Command child(Command parent, String name, String location) {
        List<String> names = new ArrayList<>();
        for (Command child : parent.commands()) {
            if (child.name().equals(name) || child.aliases().contains(name)) {
                return child;
            }
            names.add(child.name());
        }
        errors.add(location, new DeferredMessage("record.unknown-command", parent, name).suggesting(name, names));
        return null;
    }
}
