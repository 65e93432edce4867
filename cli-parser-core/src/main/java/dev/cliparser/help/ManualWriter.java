package dev.cliparser.help;

import dev.cliparser.Command;
import dev.cliparser.internal.text.MessageFormatter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The order of a manual, whatever its format: a command, and then each one below it. */
final class ManualWriter {
    private final HelpFilter filter;
    private final ManualFormat markup;
    private final MessageFormatter messages;

    private ManualWriter(HelpFilter filter, ManualFormat markup, MessageFormatter messages) {
        this.filter = filter;
        this.markup = markup;
        this.messages = messages;
    }

    static String write(Command top, HelpFilter filter, ManualFormat markup) {
        MessageFormatter messages = MessageFormatter.of(top);
        markup.title(
                top.toString(),
                String.join(" ", LineWrapper.split(Objects.requireNonNullElse(top.version(), ""))),
                messages.get("manual.name"),
                Objects.requireNonNullElse(HelpPage.summary(top.description()), ""));
        new ManualWriter(filter, markup, messages).command(top);
        return markup.finish();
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
                markup.heading(section.getKey());
                markup.rows(section.getValue());
            }
        }
        if (!command.examples().isEmpty()) {
            markup.heading(messages.get("help.examples"));
            markup.verbatim(String.join("\n", command.examples()));
        }
        part("manual.notes", command.footer());
        for (Command child : command.commands()) {
            if (filter.lists(child)) {
                markup.chapter(child.toString());
                command(child);
            }
        }
    }

    private void synopsis(UsageLines usage) {
        markup.heading(messages.get("manual.synopsis"));
        String own = usage.command.usage();
        if (own != null) {
            markup.verbatim(own);
            return;
        }
        for (UsageLines.Line line : usage.lines) {
            markup.usage(usage.path, line.parts());
            if (line.description() != null && !line.description().isBlank()) {
                markup.text(line.description());
            }
        }
    }

    private void part(String headingKey, @Nullable String... texts) {
        boolean begun = false;
        for (String text : texts) {
            if (text != null && !text.isBlank()) {
                if (!begun) {
                    markup.heading(messages.get(headingKey));
                }
                begun = true;
                markup.text(text);
            }
        }
    }
}
