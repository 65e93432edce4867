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

/** Checks records against a definition, and notes how to fill them. */
public final class BindingPlanner {
    private final ComponentBindingPlanner readings;
    private final boolean view;
    private final RecordErrors mistakes;

    public BindingPlanner(boolean view, RecordErrors mistakes) {
        this.readings = new ComponentBindingPlanner(view, mistakes);
        this.view = view;
        this.mistakes = mistakes;
    }

    public BindingPlan plan(RecordModel shape, Command command) {
        return plan(shape, new BindingScope(command));
    }

    private BindingPlan plan(RecordModel shape, BindingScope place) {
        List<BindingPlan.Step> steps = new ArrayList<>();
        for (ComponentModel part : shape.parts()) {
            if (part instanceof ComponentModel.Value value) {
                ComponentBinding reading = readings.plan(value, place);
                if (reading != null) {
                    steps.add(reading);
                }
            } else if (part instanceof ComponentModel.OptionSet set) {
                steps.add(new BindingPlan.Nested(plan(set.shape(), place)));
            } else if (part instanceof ComponentModel.Subcommands subcommands) {
                steps.add(choice(subcommands, place.command()));
            } else if (part instanceof ComponentModel.Group group) {
                BindingPlan.Group step = group(group, place);
                if (step != null) {
                    steps.add(step);
                }
            }
        }
        return new BindingPlan(shape, steps);
    }

    /** The command that names joined by spaces lead to; null if that is a mistake. */
    public @Nullable Command descend(Command root, String path, String location) {
        Command command = root;
        for (String name : path.split(" ", -1)) {
            if (command != null && !name.isEmpty()) {
                command = child(command, name, location);
            }
        }
        return command;
    }

    private BindingPlan.@Nullable Group group(ComponentModel.Group part, BindingScope place) {
        Command command = place.command();
        ComponentType holder = part.holder();
        String key = part.key();
        if (key != null) {
            if (!hasGroup(place, key, part.location())) {
                return null;
            }
            if (holder.isSingle() && command.repeats(key)) {
                mistakes.add(part.location(), "record.group-repeats", key, holder.element.getSimpleName());
            } else if (holder.isSingle() && !holder.showsAbsence() && !place.generated() && !command.needs(key)) {
                mistakes.add(part.location(), "record.pattern-skips", "<" + key + ">");
            }
            if (view && part.choice()) {
                checkChoice(part, key, command);
            }
        }
        BindingScope inner = place.inside(key, false);
        List<BindingPlan> plans = new ArrayList<>();
        for (ComponentModel.Branch branch : part.branches()) {
            if (branch.key() == null
                    || hasGroup(inner, branch.key(), branch.shape().location())) {
                plans.add(plan(
                        branch.shape(),
                        inner.inside(branch.key(), !view && !branch.attributes().has("value"))));
            }
        }
        return new BindingPlan.Group(part, key, plans);
    }

    private boolean hasGroup(BindingScope place, String key, String location) {
        Command command = place.command();
        if (!command.groups().containsKey(key)) {
            List<String> keys = new ArrayList<>(command.groups().keySet());
            mistakes.add(location, new DeferredMessage("record.unknown-group", command, key).suggesting(key, keys));
            return false;
        }
        boolean here = command.members(place.group()).contains(key);
        if (!here) {
            mistakes.add(location, "record.group-elsewhere", key);
        }
        return here;
    }

    /** A view's choice has exactly one record for every line only if the pattern is {@code <a> | <b>}. */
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
            mistakes.add(part.location(), "record.not-a-choice", key, String.join(" | ", expected));
        }
    }

    private BindingPlan.Choice choice(ComponentModel.Subcommands part, Command command) {
        ComponentType holder = part.holder();
        if (holder.isSingle() && command.chain()) {
            mistakes.add(part.location(), "record.chain", holder.element.getSimpleName());
        } else if (holder.isSingle()
                && !holder.showsAbsence()
                && command.commandOptional()
                && command.defaultCommand() == null) {
            mistakes.add(part.location(), "record.command-optional", holder.element.getSimpleName());
        }
        Map<String, BindingPlan> plans = new LinkedHashMap<>();
        for (RecordModel shape : part.shapes()) {
            Command child = child(command, shape.commandName(), shape.location());
            if (child != null && plans.put(child.name(), plan(shape, child)) != null) {
                mistakes.add(shape.location(), "record.command-twice", child);
            }
        }
        return new BindingPlan.Choice(part, plans);
    }

    private @Nullable Command child(Command parent, String name, String location) {
        List<String> names = new ArrayList<>();
        for (Command child : parent.commands()) {
            if (child.name().equals(name) || child.aliases().contains(name)) {
                return child;
            }
            names.add(child.name());
        }
        mistakes.add(location, new DeferredMessage("record.unknown-command", parent, name).suggesting(name, names));
        return null;
    }
}
