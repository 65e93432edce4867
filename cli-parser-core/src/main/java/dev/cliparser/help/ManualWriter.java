package dev.cliparser.help;

import dev.cliparser.Command;
import dev.cliparser.Parameter;
import dev.cliparser.internal.bridge.CommandTree;
import dev.cliparser.internal.text.MessageFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the parts of a manual in order, in any format: a command, and then each of its subcommands. */
final class ManualWriter {
    /** What the last sections of a man page say, which a definition does not know. */
    record Closing(int usageStatus, Map<Integer, String> statuses, Map<String, String> files) {
        static final Closing USUAL = new Closing(Manual.USAGE_STATUS, Map.of(), Map.of());
    }

    private final Command top;
    private final HelpFilter filter;
    private final ManualFormat format;
    private final MessageFormatter messages;

    ManualWriter(Command top, HelpFilter filter, ManualFormat format) {
        this.top = top;
        this.filter = filter;
        this.format = format;
        this.messages = MessageFormatter.of(top.messages());
    }

    /** A command, and then those below it that the filter lists, each before its own subcommands. */
    static List<Command> listed(Command top, HelpFilter filter) {
        List<Command> commands = new ArrayList<>(List.of(top));
        for (Command child : top.commands()) {
            if (filter.lists(child)) {
                commands.addAll(listed(child, filter));
            }
        }
        return commands;
    }

    /** All commands. */
    String document() {
        chapters();
        return format.finish();
    }

    /** All commands, and the sections with which a man page ends. */
    String manPage(Closing closing) {
        chapters();
        closingSections(listed(top, filter), closing);
        return format.finish();
    }

    /** One command, among the pages that have these names. */
    String ownPage(Map<Command, String> pages, Closing closing) {
        title(Objects.requireNonNull(pages.get(top)));
        List<Command> related = new ArrayList<>(UsageLines.ancestors(top));
        related.retainAll(pages.keySet());
        List<Command> withGlobals = related.stream()
                .filter(above -> above.options().stream().anyMatch(option -> option.global() && filter.lists(option)))
                .toList();
        command(
                HelpPage.of(top, filter, related.isEmpty() ? HelpPage.Extent.MANUAL_TOP : HelpPage.Extent.MANUAL_PART),
                withGlobals.isEmpty() ? null : messages.get("manual.global-options", references(withGlobals, pages)));
        closingSections(List.of(top), closing);
        top.commands().stream().filter(pages::containsKey).forEach(related::add);
        if (!related.isEmpty()) {
            section("manual.see-also");
            format.text(references(related, pages));
        }
        return format.finish();
    }

    private static String references(List<Command> commands, Map<Command, String> pages) {
        return commands.stream().map(command -> pages.get(command) + "(1)").collect(Collectors.joining(", "));
    }

    private void title(String name) {
        String version = String.join(" ", LineWrapper.split(Objects.requireNonNullElse(top.version(), "")));
        format.title(
                name,
                (top.root().name() + " " + version).strip(),
                messages.get("manual.name"),
                Objects.requireNonNullElse(HelpPage.summary(top.description()), ""));
    }

    private void chapters() {
        List<Command> all = listed(top, filter);
        List<Command> below = all.subList(1, all.size());
        title(top.toString());
        format.contents(messages.get("manual.contents"), below);
        command(HelpPage.of(top, filter, HelpPage.Extent.MANUAL_TOP), null);
        for (Command command : below) {
            format.chapter(command.toString());
            command(HelpPage.of(command, filter, HelpPage.Extent.MANUAL_PART), null);
        }
    }

    private void closingSections(List<Command> commands, Closing closing) {
        List<HelpRow> variables = new ArrayList<>();
        for (Command command : commands) {
            for (Parameter<?> parameter : CommandTree.parametersOf(command)) {
                String variable = parameter.env();
                if (variable != null && filter.lists(parameter)) {
                    variables.add(row(variable, messages.get("manual.variable", parameter, command)));
                }
            }
        }
        if (!variables.isEmpty()) {
            section("manual.environment");
            format.rows(variables);
        }
        if (!closing.files().isEmpty()) {
            section("manual.files");
            rows(closing.files());
        }
        Map<Integer, String> statuses = new TreeMap<>(Map.of(0, messages.get("manual.success")));
        BinaryOperator<String> both = (first, second) -> messages.get("manual.either", first, second);
        statuses.merge(closing.usageStatus(), messages.get("manual.usage-error"), both);
        closing.statuses().forEach((status, text) -> statuses.merge(status, text, both));
        section("manual.exit-status");
        rows(statuses);
    }

    private void rows(Map<?, String> texts) {
        format.rows(texts.entrySet().stream()
                .map(entry -> row(String.valueOf(entry.getKey()), entry.getValue()))
                .toList());
    }

    private static HelpRow row(String term, String text) {
        return new HelpRow(term, HelpRow.Lead.OTHER, text, List.of());
    }

    private void section(String key) {
        format.endChapters();
        format.heading(messages.get(key));
    }

    private void command(HelpPage page, @Nullable String aboutGlobals) {
        Command command = page.command;
        synopsis(page.usage);
        String deprecated = command.deprecated();
        part(
                "manual.description",
                command.header(),
                command.description(),
                command.details(),
                deprecated == null ? null : messages.get("help.deprecated", deprecated),
                command.aliases().isEmpty() ? null : messages.get("help.aliases", String.join(", ", command.aliases())),
                aboutGlobals);
        for (Map.Entry<String, List<HelpRow>> section : page.sections.entrySet()) {
            if (!section.getValue().isEmpty()) {
                format.heading(section.getKey());
                format.rows(section.getValue());
            }
        }
        if (!command.examples().isEmpty()) {
            format.heading(messages.get("help.examples"));
            format.verbatim(String.join("\n", command.examples()));
        }
        part("manual.notes", command.footer());
    }

    private void synopsis(UsageLines usage) {
        format.heading(messages.get("manual.synopsis"));
        String own = usage.command.usage();
        if (own != null) {
            format.verbatim(own);
            return;
        }
        for (UsageLines.Line line : usage.lines) {
            format.usage(usage.path, line.parts());
            if (line.description() != null && !line.description().isBlank()) {
                format.text(line.description());
            }
        }
    }

    private void part(String headingKey, @Nullable String... texts) {
        boolean begun = false;
        for (String text : texts) {
            if (text != null && !text.isBlank()) {
                if (!begun) {
                    format.heading(messages.get(headingKey));
                }
                begun = true;
                format.text(text);
            }
        }
    }
}
