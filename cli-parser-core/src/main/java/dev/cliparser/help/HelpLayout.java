package dev.cliparser.help;

import dev.cliparser.Command;
import dev.cliparser.internal.text.DisplayWidth;
import dev.cliparser.internal.text.MessageFormatter;
import dev.cliparser.internal.text.Texts;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Arranges the parts of help for a terminal: blocks with a blank line between them, and lists in two columns. */
final class HelpLayout {
    private static final int STEP = 2;
    private static final int GAP = 2;

    /** The room that {@code "-n, "} takes. */
    private static final int SHORT_NAME = 4;

    private final LayoutOptions options;
    private final int width;
    private final int margin;
    private final MessageFormatter messages;
    private final LineWrapper lines;

    HelpLayout(LayoutOptions options, MessageFormatter messages) {
        this.options = options;
        this.width = options.width();
        this.margin = Math.min(options.indent(), width / 3);
        this.messages = messages;
        this.lines = new LineWrapper(options);
    }

    void line(String text) {
        lines.verbatim(text, 0);
    }

    /** Writes an error or warning without wrapping it, so that it can be searched for. Only its prefix is coloured. */
    void problem(String key, String program, String message, AnsiStyle style) {
        String text = messages.get(key, program, message);
        int lead = text.endsWith(message) && !message.isBlank() ? text.length() - message.length() : 0;
        String head = text.substring(0, lead).stripTrailing();
        String rest = text.substring(head.length());
        lines.style(style).append(head);
        lines.style(AnsiStyle.PLAIN);
        boolean first = true;
        for (String line : LineWrapper.split(rest)) {
            if (first) {
                lines.append(line);
                lines.endLine();
            } else if (line.isEmpty()) {
                lines.blankLine();
            } else {
                lines.verbatim(line, 0);
            }
            first = false;
        }
        lines.endLine();
    }

    void hint(String text) {
        lines.unit(text, 0);
        lines.endLine();
    }

    /** Lists the patterns of the groups in the usage lines, and returns whether there were any. */
    boolean groups(UsageLines usage) {
        List<HelpRow> groups = usage.command.usage() == null ? usage.groups() : List.of();
        if (!groups.isEmpty()) {
            sections(Map.of(messages.get("help.groups"), groups));
        }
        return !groups.isEmpty();
    }

    void gap() {
        lines.blankLine();
    }

    void page(HelpPage page) {
        Command command = page.command;
        block(command.header());
        block(command.description());
        block(page.shown(command.details()));
        String deprecated = command.deprecated();
        if (deprecated != null) {
            block(messages.get("help.deprecated", deprecated));
        }
        usage(page.usage, true);
        if (!command.aliases().isEmpty()) {
            block(messages.get("help.aliases", String.join(", ", command.aliases())));
        }
        sections(page.sections);
        if (!command.examples().isEmpty()) {
            heading(messages.get("help.examples"));
            for (String example : command.examples()) {
                lines.verbatim(example, margin);
            }
        }
        if (page.offersHelpCommand()) {
            block(messages.get("help.help-command", command));
        }
        if (page.omitsDetails) {
            block(messages.get("help.more", command, Texts.plainest(command.helpNames())));
        }
        block(command.footer());
    }

    void usage(UsageLines usage, boolean explained) {
        String heading = messages.get("help.usage");
        int indent = options.isNarrow() ? margin : DisplayWidth.of(heading) + 1;
        String own = usage.command.usage();
        lines.blankLine();
        if (own != null && own.regionMatches(true, 0, heading, 0, heading.length())) {
            lines.verbatim(own, 0);
            return;
        }
        lines.style(AnsiStyle.HEADING).unit(heading, 0);
        lines.style(AnsiStyle.PLAIN);
        if (options.isNarrow()) {
            lines.endLine();
        }
        if (own != null) {
            lines.verbatim(own, indent);
            return;
        }
        int afterPath = indent + DisplayWidth.of(String.join(" ", usage.path)) + 1;
        int hanging = options.isNarrow() ? indent + STEP : Math.min(afterPath, width / 3);
        for (UsageLines.Line line : usage.lines) {
            lines.moveTo(indent);
            lines.style(AnsiStyle.TYPED).units(usage.path, hanging);
            lines.style(AnsiStyle.PLAIN).units(line.parts(), hanging);
            lines.endLine();
            if (explained && line.description() != null) {
                lines.paragraphs(line.description(), indent + 2 * STEP);
                lines.endLine();
            }
        }
    }

    @Override
    public String toString() {
        return lines.toString();
    }

    private void block(@Nullable String text) {
        if (text != null && !text.isBlank()) {
            lines.blankLine();
            lines.paragraphs(text, 0);
            lines.endLine();
        }
    }

    private void heading(String heading) {
        lines.style(AnsiStyle.HEADING);
        block(messages.get("help.heading", heading));
        lines.style(AnsiStyle.PLAIN);
    }

    /** All sections share one column for their texts. A term too wide for it has its text on the next line. */
    void sections(Map<String, List<HelpRow>> sections) {
        boolean shortNames = false;
        for (List<HelpRow> rows : sections.values()) {
            for (HelpRow row : rows) {
                shortNames |= !options.isNarrow() && row.lead() == HelpRow.Lead.SHORT_AND_LONG;
            }
        }
        int column = margin + 3 * STEP;
        for (List<HelpRow> rows : sections.values()) {
            for (HelpRow row : rows) {
                int needed = indent(row, shortNames) + DisplayWidth.of(row.term()) + GAP;
                column = needed <= width * 9 / 20 ? Math.max(column, needed) : column;
            }
        }
        if (options.textColumn() != LayoutOptions.FITTED) {
            column = Math.min(options.textColumn(), width * 2 / 3);
        } else if (options.isNarrow()) {
            column = margin + (width < 30 ? STEP : 2 * STEP);
        }
        for (Map.Entry<String, List<HelpRow>> section : sections.entrySet()) {
            if (!section.getValue().isEmpty()) {
                heading(section.getKey());
            }
            for (HelpRow row : section.getValue()) {
                row(row, indent(row, shortNames), column);
            }
        }
    }

    private void row(HelpRow row, int indent, int column) {
        lines.moveTo(indent);
        lines.style(AnsiStyle.TYPED).unit(row.term(), indent + (options.isNarrow() ? STEP : SHORT_NAME));
        lines.style(AnsiStyle.PLAIN);
        if (lines.column() + GAP > column) {
            lines.endLine();
        }
        lines.moveTo(column);
        if (row.text() != null) {
            lines.paragraphs(row.text(), column);
        }
        lines.style(AnsiStyle.TAG).units(row.tags(), column);
        lines.style(AnsiStyle.PLAIN).endLine();
        int choiceColumn = column + 2 * STEP;
        for (HelpRow choice : row.choices()) {
            int needed = column + STEP + DisplayWidth.of(choice.term()) + GAP;
            choiceColumn = needed <= width * 2 / 3 ? Math.max(choiceColumn, needed) : choiceColumn;
        }
        for (HelpRow choice : row.choices()) {
            row(choice, column + STEP, choiceColumn);
        }
        if (row.details() != null) {
            lines.paragraphs(row.details(), column);
            lines.endLine();
        }
    }

    private int indent(HelpRow row, boolean shortNames) {
        return shortNames && row.lead() == HelpRow.Lead.LONG ? margin + SHORT_NAME : margin;
    }
}
