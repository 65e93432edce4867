package dev.cliparser.help;

import java.util.List;
import java.util.Locale;

/** A manual as {@code man} shows it, with no formatter needed. */
final class PlainTextFormat implements ManualFormat {
    private final LineWrapper lines;
    private final int indent;
    private final int deeper;
    private boolean inChapter;
    private boolean afterHeading;

    PlainTextFormat(LayoutOptions options) {
        this.lines = new LineWrapper(options);
        this.indent = Math.min(options.indent() + (options.isNarrow() ? 0 : 5), options.width() / 4);
        this.deeper = indent + (options.isNarrow() ? 2 : 4);
    }

    @Override
    public void title(String name, String source, String heading, String summary) {
        heading(heading);
        text(summary.isEmpty() ? name : name + " - " + summary);
    }

    @Override
    public void chapter(String name) {
        inChapter = true;
        heading(name, 0);
    }

    @Override
    public void endChapters() {
        inChapter = false;
    }

    @Override
    public void heading(String text) {
        heading(inChapter ? text : text.toUpperCase(Locale.ROOT), inChapter ? indent / 2 : 0);
    }

    @Override
    public void text(String text) {
        begin();
        lines.paragraphs(text, indent);
    }

    @Override
    public void usage(List<String> path, List<String> parts) {
        begin();
        lines.style(AnsiStyle.TYPED).units(path, deeper);
        lines.style(AnsiStyle.PLAIN).units(parts, deeper);
    }

    @Override
    public void verbatim(String text) {
        begin();
        lines.verbatim(text, indent);
    }

    @Override
    public void rows(List<HelpRow> rows) {
        for (HelpRow row : rows) {
            begin();
            row(row, deeper);
        }
    }

    private void row(HelpRow row, int column) {
        lines.style(AnsiStyle.TYPED).unit(row.term(), column);
        lines.style(AnsiStyle.PLAIN).endLine();
        lines.moveTo(column);
        if (row.text() != null) {
            lines.paragraphs(row.text(), column);
        }
        lines.style(AnsiStyle.TAG).units(row.tags(), column);
        for (HelpRow choice : row.choices()) {
            lines.endLine();
            lines.moveTo(column);
            row(choice, column + deeper - indent);
        }
        if (row.details() != null) {
            lines.style(AnsiStyle.PLAIN).blankLine();
            lines.paragraphs(row.details(), column);
        }
    }

    @Override
    public String finish() {
        lines.endLine();
        return lines.toString();
    }

    private void heading(String text, int column) {
        begin();
        lines.style(AnsiStyle.HEADING).paragraphs(text, column);
        afterHeading = true;
    }

    private void begin() {
        if (afterHeading) {
            lines.endLine();
        } else {
            lines.blankLine();
        }
        afterHeading = false;
        lines.style(AnsiStyle.PLAIN).moveTo(indent);
    }
}
