package dev.cliparser.annotation;

import dev.cliparser.Command;
import dev.cliparser.internal.text.Phrase;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks records against a definition, and notes how to fill them. */
final class Planner {
    private final ReadingPlanner readings;
    private final Mistakes mistakes;

    Planner(boolean view, Mistakes mistakes) {
        this.readings = new ReadingPlanner(view, mistakes);
        this.mistakes = mistakes;
    }

    Plan plan(Shape shape, Command command) {
        List<Plan.Step> steps = new ArrayList<>();
        for (Part part : shape.parts()) {
            if (part instanceof Part.Value value) {
                Reading reading = readings.plan(value, command);
                if (reading != null) {
                    steps.add(reading);
                }
            } else if (part instanceof Part.OptionSet set) {
                steps.add(new Plan.Nested(plan(set.shape(), command)));
            } else if (part instanceof Part.Subcommands subcommands) {
                steps.add(choice(subcommands, command));
            }
        }
        return new Plan(shape, steps);
    }

    /** The command that names joined by spaces lead to; null if that is a mistake. */
    @Nullable
    Command descend(Command root, String path, String location) {
        Command command = root;
        for (String name : path.split(" ", -1)) {
            if (command != null && !name.isEmpty()) {
                command = child(command, name, location);
            }
        }
        return command;
    }

    private Plan.Choice choice(Part.Subcommands part, Command command) {
        Holder holder = part.holder();
        if (holder.isSingle() && command.chain()) {
            mistakes.add(part.location(), "record.chain", holder.element.getSimpleName());
        } else if (holder.isSingle()
                && !holder.showsAbsence()
                && command.commandOptional()
                && command.defaultCommand() == null) {
            mistakes.add(part.location(), "record.command-optional", holder.element.getSimpleName());
        }
        Map<String, Plan> plans = new LinkedHashMap<>();
        for (Shape shape : part.shapes()) {
            Command child = child(command, shape.commandName(), shape.location());
            if (child != null && plans.put(child.name(), plan(shape, child)) != null) {
                mistakes.add(shape.location(), "record.command-twice", child);
            }
        }
        return new Plan.Choice(part, plans);
    }

    private @Nullable Command child(Command parent, String name, String location) {
        List<String> names = new ArrayList<>();
        for (Command child : parent.commands()) {
            if (child.name().equals(name) || child.aliases().contains(name)) {
                return child;
            }
            names.add(child.name());
        }
        mistakes.add(location, new Phrase("record.unknown-command", parent, name).suggesting(name, names));
        return null;
    }
}
