package dev.cliparser.help;

import dev.cliparser.internal.text.DisplayWidth;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** A manual in the man macros. */
final class RoffFormat implements ManualFormat {
    /** A wider word may not fit a line, so it is given places to break. */
    private static final int WIDEST_WORD = 36;

    private static final int PIECE = 6;

    private final StringBuilder out = new StringBuilder();
    private final Set<String> glyphs = new TreeSet<>();
    private boolean inChapter;
    private boolean afterHeading;

    @Override
    public void title(String name, String source, String heading, String summary) {
        line(".TH \"" + escaped(name.toUpperCase(Locale.ROOT), false) + "\" 1 \"\" \"" + escaped(source, false) + "\"");
        // Hyphenation is off, since it would corrupt option names. Newer groff restores both settings from AD and HY.
        line(".ds AD l\n.nr HY 0\n.ad l\n.nh");
        heading(heading);
        line(filled(name) + (summary.isEmpty() ? "" : " \\- " + filled(summary)));
    }

    @Override
    public void chapter(String name) {
        inChapter = true;
        line(".SH \"" + filled(name) + "\"");
    }

    @Override
    public void endChapters() {
        inChapter = false;
    }

    @Override
    public void heading(String text) {
        line(inChapter ? ".SS \"" + filled(text) + "\"" : ".SH \"" + filled(text.toUpperCase(Locale.ROOT)) + "\"");
        afterHeading = true;
    }

    @Override
    public void text(String text) {
        paragraph();
        prose(text);
    }

    @Override
    public void usage(List<String> path, List<String> parts) {
        paragraph();
        line("\\fB" + filled(String.join(" ", path)) + "\\fR");
        if (!parts.isEmpty()) {
            line(filled(String.join(" ", parts)));
        }
    }

    @Override
    public void verbatim(String text) {
        paragraph();
        line(".nf");
        for (String line : LineWrapper.split(text)) {
            line(escaped(line, false));
        }
        line(".fi");
    }

    @Override
    public void rows(List<HelpRow> rows) {
        for (HelpRow row : rows) {
            line(".TP\n\\fB" + filled(row.term()) + "\\fR");
            boolean described = row.text() != null && !row.text().isBlank();
            if (row.text() != null) {
                prose(row.text());
            }
            if (!described || !row.tags().isEmpty()) {
                line(filled(String.join(" ", row.tags())));
            }
            if (!row.choices().isEmpty()) {
                line(".RS");
                rows(row.choices());
                line(".RE");
            }
            if (row.details() != null) {
                line(".IP");
                prose(row.details());
            }
        }
    }

    @Override
    public String finish() {
        StringBuilder page = new StringBuilder();
        // A device whose fonts lack a character, such as PostScript, would warn and drop it.
        for (String glyph : glyphs) {
            page.append(".if !c").append(glyph).append(" .char ").append(glyph).append(" ?\n");
        }
        return page.append(out).toString();
    }

    private void paragraph() {
        if (!afterHeading) {
            line(".PP");
        }
        afterHeading = false;
    }

    /** As in help, an author's line ends are kept, and a line that starts with a blank is not wrapped. */
    private void prose(String text) {
        boolean open = false;
        for (String line : LineWrapper.split(text)) {
            if (line.isEmpty()) {
                line(".sp");
            } else if (LineWrapper.isPreformatted(line)) {
                line(".nf\n" + escaped(line, false) + "\n.fi");
            } else {
                line((open ? ".br\n" : "") + filled(line));
            }
            open = !line.isEmpty() && !LineWrapper.isPreformatted(line);
        }
    }

    private void line(String roff) {
        out.append(roff).append('\n');
    }

    private String filled(String text) {
        return escaped(text.strip(), true);
    }

    private String escaped(String text, boolean breakable) {
        String shown = LineWrapper.printable(text).replace("\t", breakable ? " " : "    ");
        StringBuilder roff = new StringBuilder(shown.isEmpty() || shown.startsWith(".") ? "\\&" : "");
        int at = 0;
        while (at < shown.length()) {
            int blank = shown.indexOf(' ', at);
            String word = shown.substring(at, blank < 0 ? shown.length() : blank + 1);
            word(word, breakable && Math.max(DisplayWidth.of(word), word.length()) > WIDEST_WORD, roff);
            at += word.length();
        }
        return roff.toString();
    }

    private void word(String word, boolean broken, StringBuilder roff) {
        int count = 0;
        int at = 0;
        while (at < word.length()) {
            int c = word.codePointAt(at);
            at += Character.charCount(c);
            if (broken && count++ >= PIECE && c != ' ') {
                roff.append("\\:");
                count = 1;
            }
            roff.append(character(c));
        }
    }

    /**
     * Quotes, hyphens and accents are escaped, or groff would print typographic forms that cannot be pasted into a
     * shell.
     */
    private String character(int c) {
        return switch (c) {
            case '\\' -> "\\e";
            case '-' -> "\\-";
            case '"' -> "\\(dq";
            case '\'' -> "\\(aq";
            case '`' -> "\\(ga";
            case '^' -> "\\(ha";
            case '~' -> "\\(ti";
            case 0xa0 -> "\\~";
            case 0xad -> "\\&";
            default ->
                c < 0x80 ? Character.toString(c) : glyph(Character.getType(c) == Character.SURROGATE ? 0xfffd : c);
        };
    }

    private String glyph(int c) {
        String hex = Integer.toHexString(c).toUpperCase(Locale.ROOT);
        String glyph = "\\[u" + "0".repeat(Math.max(0, 4 - hex.length())) + hex + "]";
        glyphs.add(glyph);
        return glyph;
    }
}
