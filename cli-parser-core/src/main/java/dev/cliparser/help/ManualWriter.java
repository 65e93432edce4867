package dev.cliparser.help;

import dev.cliparser.Command;
import dev.cliparser.internal.text.MessageFormatter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the parts of a manual in order, in any format: a command, and then each of its subcommands. */
final class ManualWriter {
    private final HelpFilter filter;
    private final ManualFormat format;
    private final MessageFormatter messages;

    private ManualWriter(HelpFilter filter, ManualFormat format, MessageFormatter messages) {
        this.filter = filter;
        this.format = format;
        this.messages = messages;
    }

    static String write(Command top, HelpFilter filter, ManualFormat format) {
        MessageFormatter messages = MessageFormatter.of(top.messages());
        format.title(
                top.toString(),
                String.join(" ", LineWrapper.split(Objects.requireNonNullElse(top.version(), ""))),
                messages.get("manual.name"),
                Objects.requireNonNullElse(HelpPage.summary(top.description()), ""));
        new ManualWriter(filter, format, messages).command(top);
        return format.finish();
    }

    private void command(Command command) {
        HelpPage page = HelpPage.of(command, filter);
        synopsis(page.usage);
        String deprecated = command.deprecated();
        part(
                "manual.description",
                command.header(),
                command.description(),
                deprecated == null ? null : messages.get("help.deprecated", deprecated),
                command.aliases().isEmpty()
                        ? null
                        : messages.get("help.aliases", String.join(", ", command.aliases())));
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
        for (Command child : command.commands()) {
            if (filter.lists(child)) {
                format.chapter(child.toString());
                command(child);
            }
        }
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
