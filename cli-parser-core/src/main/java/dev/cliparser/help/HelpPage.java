package dev.cliparser.help;

import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Parameter;
import dev.cliparser.internal.bridge.CommandTree;
import dev.cliparser.internal.text.MessageFormatter;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The content of a command's help, before layout. Hidden commands and parameters are left out. */
final class HelpPage {
    /** How much a page says. */
    enum Extent {
        /** Without details. */
        BRIEF,
        FULL,
        /** The first command of a manual. It marks what holds for its subcommands too. */
        MANUAL_TOP,
        /** A further command of a manual. It leaves out what a command above has listed. */
        MANUAL_PART
    }

    final Command command;
    final UsageLines usage;

    /** The rows under each heading, in order. A list may be empty. */
    final Map<String, List<HelpRow>> sections = new LinkedHashMap<>();

    private final HelpFilter filter;
    private final MessageFormatter messages;

    private final Extent extent;

    /** Whether {@link Extent#BRIEF} has left something out. */
    boolean omitsDetails;

    private HelpPage(Command command, HelpFilter filter, Extent extent) {
        this.extent = extent;
        this.filter = filter;
        this.command = command;
        this.usage = UsageLines.of(command);
        this.messages = MessageFormatter.of(command.messages());
    }

    static HelpPage of(Command command, HelpFilter filter, Extent extent) {
        HelpPage page = new HelpPage(command, filter, extent);
        page.section(page.messages.get("help.groups")).addAll(page.usage.groups());
        page.addCommands();
        page.addParameters();
        return page;
    }

    /** Only the lists of parameters. */
    static HelpPage ofParameters(Command command, HelpFilter filter) {
        HelpPage page = new HelpPage(command, filter, Extent.FULL);
        page.addParameters();
        return page;
    }

    /**
     * Whether to mention {@code help <command>}: there are subcommands to list, and nothing else could take the
     * argument {@code help}.
     */
    boolean offersHelpCommand() {
        for (Command step : CommandTree.upFrom(command)) {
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
                rowsUnder(child.section(), rows)
                        .add(new HelpRow(
                                String.join(", ", names),
                                HelpRow.Lead.OTHER,
                                summary(child.description()),
                                DescriptionTags.of(child, command),
                                List.of(),
                                null,
                                child));
            }
        }
    }

    private void addParameters() {
        List<HelpRow> arguments = section(messages.get("help.arguments"));
        List<HelpRow> options = section(messages.get("help.options"));
        for (Argument<?> argument : command.arguments()) {
            if (filter.lists(argument)) {
                rowsUnder(argument.section(), arguments)
                        .add(row(argument, UsageSyntax.of(argument, command), HelpRow.Lead.OTHER, command));
            }
        }
        boolean marksGlobals = (extent == Extent.MANUAL_TOP || extent == Extent.MANUAL_PART)
                && !command.commands().isEmpty();
        for (Option<?> option : command.options()) {
            if (filter.lists(option)) {
                rowsUnder(option.section(), marksGlobals && option.global() ? globalRows() : options)
                        .add(row(option, command));
            }
        }
        if (extent == Extent.MANUAL_PART) {
            return;
        }
        for (Command above : UsageLines.ancestors(command)) {
            for (Option<?> option : above.options()) {
                if (option.global() && filter.lists(option)) {
                    rowsUnder(option.section(), globalRows()).add(row(option, above));
                }
            }
        }
        addBuiltIn(marksGlobals ? globalRows() : options, command.helpNames(), "help.help-option");
        addBuiltIn(marksGlobals ? globalRows() : options, command.versionNames(), "help.version-option");
    }

    private List<HelpRow> globalRows() {
        return section(messages.get("help.global-options"));
    }

    private void addBuiltIn(List<HelpRow> rows, List<String> names, String messageKey) {
        if (!names.isEmpty()) {
            rows.add(new HelpRow(
                    UsageSyntax.names(names, false), UsageSyntax.lead(names), messages.get(messageKey), List.of()));
        }
    }

    private HelpRow row(Option<?> option, Command owner) {
        String term = UsageSyntax.names(option.names(), option.negatable()) + UsageSyntax.values(option, owner);
        return row(option, term, UsageSyntax.lead(option.names()), owner);
    }

    private HelpRow row(Parameter<?> parameter, String term, HelpRow.Lead lead, Command owner) {
        List<HelpRow> choices = new ArrayList<>();
        for (String choice : DescriptionTags.describesChoices(parameter) ? parameter.choices() : List.<String>of()) {
            String shown = choice.isEmpty() ? messages.get("help.quoted", choice) : Texts.visible(choice);
            choices.add(new HelpRow(
                    shown, HelpRow.Lead.OTHER, parameter.choiceDescriptions().get(choice), List.of()));
        }
        List<String> tags = DescriptionTags.of(parameter, owner, command);
        return new HelpRow(term, lead, parameter.description(), tags, choices, shown(parameter.details()), null);
    }

    /** The details if this page has room for them; else null. */
    @Nullable
    String shown(@Nullable String details) {
        if (details == null || details.isBlank()) {
            return null;
        }
        omitsDetails |= extent == Extent.BRIEF;
        return extent == Extent.BRIEF ? null : details;
    }

    private List<HelpRow> rowsUnder(@Nullable String heading, List<HelpRow> otherwise) {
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
