package dev.cliparser.help;

import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.internal.text.MessageFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The content of a command's help, before layout. Hidden commands and parameters are left out. */
final class HelpPage {
    final Command command;
    final UsageLines usage;

    /** The rows under each heading, in order. A list may be empty. */
    final Map<String, List<HelpRow>> sections = new LinkedHashMap<>();

    private final HelpFilter filter;
    private final MessageFormatter messages;

    private HelpPage(Command command, HelpFilter filter) {
        this.filter = filter;
        this.command = command;
        this.usage = UsageLines.of(command);
        this.messages = MessageFormatter.of(command.messages());
    }

    static HelpPage of(Command command, HelpFilter filter) {
        HelpPage page = new HelpPage(command, filter);
        page.section(page.messages.get("help.groups")).addAll(page.usage.groups());
        page.addCommands();
        page.addParameters();
        return page;
    }

    /** Only the lists of parameters. */
    static HelpPage ofParameters(Command command, HelpFilter filter) {
        HelpPage page = new HelpPage(command, filter);
        page.addParameters();
        return page;
    }

    /**
     * Whether to mention {@code help <command>}: there are subcommands to list, and nothing else could take the
     * argument {@code help}.
     */
    boolean offersHelpCommand() {
        for (Command step = command; step != null; step = step.parent()) {
            if (!step.arguments().isEmpty() || !step.synopsis().isEmpty()) {
                return false;
            }
        }
        boolean listed = false;
        for (Command child : command.commands()) {
            listed |= filter.lists(child);
            if (child.name().equalsIgnoreCase("help") || child.aliases().contains("help")) {
                return false;
            }
        }
        return listed && !command.helpNames().isEmpty();
    }

    private void addCommands() {
        List<HelpRow> rows = section(messages.get("help.commands"));
        for (Command child : command.commands()) {
            if (filter.lists(child)) {
                List<String> names = new ArrayList<>(child.aliases());
                names.add(0, child.name());
                rows.add(new HelpRow(
                        String.join(", ", names),
                        HelpRow.Lead.OTHER,
                        summary(child.description()),
                        DescriptionTags.of(child, command)));
            }
        }
    }

    private void addParameters() {
        List<HelpRow> arguments = section(messages.get("help.arguments"));
        List<HelpRow> options = section(messages.get("help.options"));
        for (Argument<?> argument : command.arguments()) {
            if (filter.lists(argument)) {
                String term = UsageSyntax.of(argument, command);
                rowsFor(argument, arguments)
                        .add(new HelpRow(
                                term,
                                HelpRow.Lead.OTHER,
                                argument.description(),
                                DescriptionTags.of(argument, command)));
            }
        }
        for (Option<?> option : command.options()) {
            if (filter.lists(option)) {
                rowsFor(option, options).add(row(option, command));
            }
        }
        for (Command above : UsageLines.ancestors(command)) {
            for (Option<?> option : above.options()) {
                if (option.global() && filter.lists(option)) {
                    rowsFor(option, section(messages.get("help.global-options")))
                            .add(row(option, above));
                }
            }
        }
        addBuiltIn(options, command.helpNames(), "help.help-option");
        addBuiltIn(options, command.versionNames(), "help.version-option");
    }

    private void addBuiltIn(List<HelpRow> rows, List<String> names, String messageKey) {
        if (!names.isEmpty()) {
            rows.add(new HelpRow(
                    UsageSyntax.names(names, false), UsageSyntax.lead(names), messages.get(messageKey), List.of()));
        }
    }

    private static HelpRow row(Option<?> option, Command owner) {
        String term = UsageSyntax.names(option.names(), option.negatable()) + UsageSyntax.values(option, owner);
        return new HelpRow(
                term, UsageSyntax.lead(option.names()), option.description(), DescriptionTags.of(option, owner));
    }

    private List<HelpRow> rowsFor(Parameter<?> parameter, List<HelpRow> otherwise) {
        String heading = parameter.section();
        if (heading == null || heading.isBlank()) {
            return otherwise;
        }
        heading = heading.strip();
        return section(heading.endsWith(":") ? heading.substring(0, heading.length() - 1) : heading);
    }

    private List<HelpRow> section(String heading) {
        List<HelpRow> rows = sections.get(heading);
        if (rows == null) {
            rows = new ArrayList<>();
            sections.put(heading, rows);
        }
        return rows;
    }

    /** Returns the first paragraph on one line. It stops early at a line that ends a sentence. */
    static @Nullable String summary(@Nullable String description) {
        if (description == null) {
            return null;
        }
        StringBuilder summary = new StringBuilder();
        for (String line : LineWrapper.split(description.strip())) {
            if (line.isEmpty() || LineWrapper.isPreformatted(line)) {
                break;
            }
            summary.append(summary.isEmpty() ? "" : " ").append(line);
            if (".!?\u3002".indexOf(line.charAt(line.length() - 1)) >= 0) {
                break;
            }
        }
        return summary.toString();
    }
}
