package dev.cliparser.help;

import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Synopsis;
import dev.cliparser.internal.text.MessageFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The usage lines of a command, before any layout. */
final class UsageLines {
    /** One alternative: the parts that follow the command's name, each to be kept on one line. */
    record Line(List<String> parts, @Nullable String description) {}

    final Command command;
    final SynopsisRenderer patterns;

    /** The command names from the root down, with the required parameters that go between them. */
    final List<String> path = new ArrayList<>();

    final List<Line> lines = new ArrayList<>();

    private final List<String> requiredOptions = new ArrayList<>();
    private boolean hasOtherOptions;

    private UsageLines(Command command) {
        this.command = command;
        this.patterns = new SynopsisRenderer(command);
    }

    static UsageLines of(Command command) {
        UsageLines usage = new UsageLines(command);
        for (Command above : ancestors(command)) {
            usage.passThrough(above);
        }
        usage.path.add(command.name());
        for (Option<?> option : command.options()) {
            usage.note(option, command);
        }
        for (Synopsis alternative : command.synopsis()) {
            usage.addAlternative(alternative);
        }
        if (usage.lines.isEmpty()) {
            usage.addDeclaredOrder();
        }
        return usage;
    }

    /** The commands above this one, the root first. */
    static List<Command> ancestors(Command command) {
        List<Command> ancestors = new ArrayList<>();
        for (Command above = command.parent(); above != null; above = above.parent()) {
            ancestors.add(0, above);
        }
        return ancestors;
    }

    /** Whether a command needs a parameter of its own or of one above it. A terminal one needs none from above. */
    static boolean needs(Command command, Command owner, String key) {
        for (Command at = command; at != null && !at.equals(owner); at = at.parent()) {
            if (at.terminal()) {
                return false;
            }
        }
        return owner.needs(key);
    }

    /** What each group stands for. */
    List<HelpRow> groups() {
        List<HelpRow> rows = new ArrayList<>();
        for (Map.Entry<String, Synopsis> group : command.groups().entrySet()) {
            String pattern = String.join(" ", patterns.shown(group.getValue().pattern()));
            String description = group.getValue().description();
            if (!pattern.isEmpty()) {
                String text = description == null ? pattern : pattern + "\n" + description;
                rows.add(new HelpRow("<" + group.getKey() + ">", HelpRow.Lead.OTHER, text, List.of()));
            }
        }
        return rows;
    }

    private void passThrough(Command above) {
        path.add(above.name());
        for (Option<?> option : above.options()) {
            if (option.global()) {
                note(option, above);
            } else if (!option.hidden() && needs(command, above, option.key())) {
                path.add(UsageSyntax.of(option, above));
            }
        }
        for (Argument<?> argument : above.arguments()) {
            if (!argument.hidden() && needs(command, above, argument.key())) {
                path.add(UsageSyntax.of(argument, above));
            }
        }
    }

    private void note(Option<?> option, Command owner) {
        if (option.hidden() || patterns.names(option)) {
            return;
        }
        if (needs(command, owner, option.key())) {
            requiredOptions.add(UsageSyntax.of(option, owner));
        } else {
            hasOtherOptions = true;
        }
    }

    private void addDeclaredOrder() {
        boolean builtIns =
                !command.helpNames().isEmpty() || !command.versionNames().isEmpty();
        List<String> parts = freeOptions(hasOtherOptions || builtIns);
        for (Argument<?> argument : command.arguments()) {
            if (!argument.hidden() && command.synopsis().isEmpty()) {
                parts.add(UsageSyntax.of(argument, command));
            }
        }
        addLine(parts, null);
    }

    /**
     * Keeps the pattern as written. Options that no pattern names go at its {@code [options]} marker, or else before or
     * after it.
     */
    private void addAlternative(Synopsis alternative) {
        List<String> parts = patterns.shown(alternative.pattern());
        if (parts.isEmpty() && !alternative.pattern().isBlank()) {
            return;
        }
        int mark = parts.indexOf(SynopsisRenderer.OPTIONS);
        if (mark >= 0) {
            parts.remove(mark);
            parts.addAll(mark, freeOptions(true));
        } else {
            boolean marked = alternative.pattern().contains(SynopsisRenderer.OPTIONS);
            boolean atFront = command.optionsFirst() || alternative.pattern().contains("-- ");
            List<String> free = freeOptions(hasOtherOptions && !marked);
            if (parts.contains("|") && !(free.isEmpty() && command.commands().isEmpty())) {
                parts.set(0, "(" + parts.get(0));
                parts.set(parts.size() - 1, parts.get(parts.size() - 1) + ")");
            }
            parts.addAll(atFront ? 0 : parts.size(), free);
        }
        addLine(parts, alternative.description());
    }

    private List<String> freeOptions(boolean withMark) {
        List<String> parts = new ArrayList<>();
        if (withMark) {
            parts.add(MessageFormatter.of(command.messages()).get("help.usage.options"));
        }
        parts.addAll(requiredOptions);
        return parts;
    }

    private void addLine(List<String> parts, @Nullable String description) {
        if (!command.commands().isEmpty()) {
            String part =
                    MessageFormatter.of(command.messages()).get("help.usage.command") + (command.chain() ? "..." : "");
            parts.add(command.commandOptional() || command.defaultCommand() != null ? "[" + part + "]" : part);
        }
        lines.add(new Line(parts, description));
    }
}
