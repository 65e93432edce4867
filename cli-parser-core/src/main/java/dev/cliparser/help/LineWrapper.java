package dev.cliparser.help;

import dev.cliparser.internal.text.DisplayWidth;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;

/** Fills lines up to a display width. No line ends in a blank, and no control character reaches the terminal. */
final class LineWrapper {
    private final StringBuilder out = new StringBuilder();
    private final int width;
    private final boolean color;
    private AnsiStyle style = AnsiStyle.PLAIN;
    private AnsiStyle lastStyle = AnsiStyle.PLAIN;
    private int column;

    /** The column at which the next text begins, or -1 if it follows the last after a blank. */
    private int start = 0;

    LineWrapper(LayoutOptions options) {
        this.width = options.width();
        this.color = options.color();
    }

    /** Splits a text at any kind of line break. Trailing spaces, and empty lines at the start and end, are removed. */
    static List<String> split(String text) {
        String unified = text.replace("\r\n", "\n").replace('\r', '\n').stripTrailing();
        List<String> lines = new ArrayList<>();
        int at = 0;
        while (at < unified.length()) {
            int end = unified.indexOf('\n', at);
            end = end < 0 ? unified.length() : end;
            String line = unified.substring(at, end).stripTrailing();
            if (!line.isEmpty() || !lines.isEmpty()) {
                lines.add(line);
            }
            at = end + 1;
        }
        return lines;
    }

    static boolean isPreformatted(String line) {
        return line.startsWith(" ") || line.startsWith("\t");
    }

    /** Sets the style of what follows. Escapes are added after a text is measured, so they never move anything. */
    LineWrapper style(AnsiStyle next) {
        style = color ? next : AnsiStyle.PLAIN;
        return this;
    }

    /** Continues the line with no blank and no break. */
    void append(String text) {
        put(text, 0);
    }

    int column() {
        return column;
    }

    /** Lets the next text begin at a column of this line. */
    void moveTo(int target) {
        start = target;
    }

    void endLine() {
        if (column > 0) {
            out.append('\n');
        }
        column = 0;
        start = 0;
    }

    /** Ends the line and adds an empty one, unless nothing has been written yet. */
    void blankLine() {
        endLine();
        if (!out.isEmpty()) {
            out.append('\n');
        }
    }

    /** Writes whole lines as they are. */
    void verbatim(String text, int indent) {
        for (String line : split(text)) {
            moveTo(indent);
            put(line, 0);
            out.append('\n');
            column = 0;
        }
        endLine();
    }

    /** Wraps each line of an author's text, except one that starts with a blank. The last line stays open for tags. */
    void paragraphs(String text, int indent) {
        boolean first = true;
        for (String line : split(text)) {
            if (!first) {
                endLine();
            }
            first = false;
            moveTo(indent);
            if (line.isEmpty()) {
                out.append('\n');
            } else if (isPreformatted(line)) {
                put(line, 0);
                column = Math.max(column, width);
            } else {
                words(line, indent + markerWidth(line));
            }
        }
    }

    /** The width of what begins a list item, such as a dash or {@code 12.}, with its blank; or 0. */
    private static int markerWidth(String line) {
        int digits = 0;
        while (digits < Math.min(line.length(), 3) && Character.isDigit(line.charAt(digits))) {
            digits++;
        }
        boolean isItem =
                line.startsWith(" ", digits + 1) && (digits > 0 ? ".)" : "-*\u2022").indexOf(line.charAt(digits)) >= 0;
        return isItem ? digits + 2 : 0;
    }

    void units(List<String> units, int indent) {
        for (String unit : units) {
            unit(unit, indent);
        }
    }

    /** Writes a text that is broken only if no line could hold it. */
    void unit(String text, int indent) {
        int needed = DisplayWidth.of(printable(text));
        if (Math.min(indent, start < 0 ? indent : start) + needed <= width) {
            place(text, 1, indent);
        } else {
            words(text, indent);
        }
    }

    @Override
    public String toString() {
        return out.toString();
    }

    private void words(String text, int indent) {
        int at = 0;
        while (at < text.length()) {
            int from = at;
            while (from < text.length() && isBlank(text.charAt(from))) {
                from++;
            }
            int end = from;
            while (end < text.length() && !isBlank(text.charAt(end))) {
                end++;
            }
            int gap = Math.max(from - at, 1);
            for (String piece : DisplayWidth.pieces(text.substring(from, end), width - indent)) {
                place(piece, gap, indent);
                gap = 0;
            }
            at = end;
        }
    }

    /** A word wider than a line, such as an address, stays whole so that it can be copied. */
    private void place(String text, int gap, int indent) {
        if (start < 0 && column + gap + DisplayWidth.of(printable(text)) > width) {
            endLine();
            moveTo(indent);
        }
        put(text, gap);
    }

    private void put(String text, int gap) {
        if (text.isEmpty()) {
            return;
        }
        int blanks = start < 0 ? gap : Math.max(start - column, 0);
        String shown = printable(text);
        style.paint(" ".repeat(blanks), shown, column > 0 && style == lastStyle, out);
        lastStyle = style;
        column = Math.max(column + blanks + DisplayWidth.of(shown), 1);
        start = -1;
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }

    /** A text with its control characters, except tabs, written as escapes. */
    static String printable(String text) {
        StringBuilder shown = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) && c != '\t') {
                shown = shown == null ? new StringBuilder().append(text, 0, i) : shown;
                shown.append(Texts.visible(String.valueOf(c)));
            } else if (shown != null) {
                shown.append(c);
            }
        }
        return shown == null ? text : shown.toString();
    }
}
