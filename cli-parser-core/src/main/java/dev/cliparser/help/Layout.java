package dev.cliparser.help;

import dev.cliparser.Command;
import dev.cliparser.internal.text.Messages;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Arranges the parts of help for a terminal: blocks with a blank line between them, and lists in two columns. */
final class Layout {
    private static final int INDENT = 2;
    private static final int GAP = 2;

    /** The room that {@code "-n, "} takes. */
    private static final int SHORT_NAME = 4;

    private final int width;
    private final Messages messages;
    private final Lines lines;

    Layout(int width, Messages messages) {
        this.width = width;
        this.messages = messages;
        this.lines = new Lines(width);
    }

    void line(String text) {
        lines.verbatim(text, 0);
    }

    void page(Page page) {
        Command command = page.command;
        block(command.header());
        block(command.description());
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
                lines.verbatim(example, INDENT);
            }
        }
        block(command.footer());
    }

    void usage(Usage usage, boolean explained) {
        String heading = messages.get("help.usage");
        int indent = DisplayWidth.of(heading) + 1;
        String own = usage.command.usage();
        lines.blankLine();
        if (own != null && own.regionMatches(true, 0, heading, 0, heading.length())) {
            lines.verbatim(own, 0);
            return;
        }
        lines.unit(heading, 0);
        if (own != null) {
            lines.verbatim(own, indent);
            return;
        }
        int hanging = Math.min(indent + DisplayWidth.of(String.join(" ", usage.path)) + 1, width / 3);
        for (Usage.Line line : usage.lines) {
            lines.moveTo(indent);
            lines.units(usage.path, hanging);
            lines.units(line.parts(), hanging);
            lines.endLine();
            if (explained && line.description() != null) {
                lines.paragraphs(line.description(), indent + 2 * INDENT);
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
        block(messages.get("help.heading", heading));
    }

    /** All sections share one column for their texts. A term too wide for it has its text on the next line. */
    private void sections(Map<String, List<Row>> sections) {
        boolean shortNames = false;
        for (List<Row> rows : sections.values()) {
            for (Row row : rows) {
                shortNames |= row.lead() == Row.Lead.SHORT_AND_LONG;
            }
        }
        int column = 4 * INDENT;
        for (List<Row> rows : sections.values()) {
            for (Row row : rows) {
                int needed = indent(row, shortNames) + DisplayWidth.of(row.term()) + GAP;
                column = needed <= width * 9 / 20 ? Math.max(column, needed) : column;
            }
        }
        for (Map.Entry<String, List<Row>> section : sections.entrySet()) {
            if (!section.getValue().isEmpty()) {
                heading(section.getKey());
            }
            for (Row row : section.getValue()) {
                row(row, indent(row, shortNames), column);
            }
        }
    }

    private void row(Row row, int indent, int column) {
        lines.moveTo(indent);
        lines.unit(row.term(), indent + SHORT_NAME);
        if (lines.column() + GAP > column) {
            lines.endLine();
        }
        lines.moveTo(column);
        if (row.text() != null) {
            lines.paragraphs(row.text(), column);
        }
        lines.units(row.tags(), column);
        lines.endLine();
    }

    private static int indent(Row row, boolean shortNames) {
        return shortNames && row.lead() == Row.Lead.LONG ? INDENT + SHORT_NAME : INDENT;
    }
}
