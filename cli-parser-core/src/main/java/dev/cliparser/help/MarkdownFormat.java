package dev.cliparser.help;

import dev.cliparser.Command;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A manual in CommonMark. What GitHub adds to that, such as tables and formulas, is escaped too. */
final class MarkdownFormat implements ManualFormat {
    private static final String MARKS = "\\`*_[]<>&|~#$";

    private final List<String> blocks = new ArrayList<>();
    private final Map<Command, String> anchors = new HashMap<>();
    private boolean inChapter;

    @Override
    public void title(String name, String source, String heading, String summary) {
        blocks.add("# " + escaped(source));
    }

    /** The anchors are those that GitHub, and most sites like it, make of the chapters' headings. */
    @Override
    public void contents(String heading, List<Command> chapters) {
        List<String> items = new ArrayList<>();
        Map<String, Integer> uses = new HashMap<>();
        for (Command chapter : chapters) {
            String anchor = chapter.toString()
                    .toLowerCase(Locale.ROOT)
                    .replace(' ', '-')
                    .replaceAll("[^\\p{L}\\p{M}\\p{N}_-]", "");
            int earlier = uses.merge(anchor, 1, Integer::sum) - 1;
            anchors.put(chapter, earlier == 0 ? anchor : anchor + "-" + earlier);
            int depth = UsageLines.ancestors(chapter).size()
                    - UsageLines.ancestors(chapters.get(0)).size();
            items.add("  ".repeat(depth) + "- " + linked(escaped(chapter.toString()), chapter));
        }
        if (!items.isEmpty()) {
            heading(heading);
            blocks.add(String.join("\n", items));
        }
    }

    private String linked(String text, @Nullable Command chapter) {
        return anchors.containsKey(chapter) ? "[" + text + "](#" + anchors.get(chapter) + ")" : text;
    }

    @Override
    public void chapter(String name) {
        inChapter = true;
        blocks.add("## " + escaped(name));
    }

    @Override
    public void endChapters() {
        inChapter = false;
    }

    @Override
    public void heading(String text) {
        blocks.add((inChapter ? "### " : "## ") + escaped(text));
    }

    @Override
    public void text(String text) {
        blocks.addAll(prose(text));
    }

    @Override
    public void usage(List<String> path, List<String> parts) {
        verbatim(String.join(" ", path) + " " + String.join(" ", parts));
    }

    @Override
    public void verbatim(String text) {
        blocks.add(fenced(LineWrapper.split(text)));
    }

    @Override
    public void rows(List<HelpRow> rows) {
        blocks.add(list(rows));
    }

    private String list(List<HelpRow> rows) {
        List<String> items = new ArrayList<>();
        for (HelpRow row : rows) {
            StringBuilder item = new StringBuilder("- ").append(linked(code(row.term()), row.command()));
            boolean fence = false;
            String before = ": ";
            for (String block : prose(row.text() == null ? "" : row.text())) {
                fence = block.startsWith("`");
                item.append(fence ? "\n\n" : before).append(block);
                before = "\n\n";
            }
            for (String tag : row.tags()) {
                item.append(fence ? "\n\n" : " ").append(code(tag));
                fence = false;
            }
            if (!row.choices().isEmpty()) {
                item.append('\n').append(list(row.choices()));
            }
            for (String block : prose(row.details() == null ? "" : row.details())) {
                item.append("\n\n").append(block);
            }
            items.add(item.toString().replace("\n", "\n  ").replace("\n  \n", "\n\n"));
        }
        return String.join("\n", items);
    }

    @Override
    public String finish() {
        return String.join("\n\n", blocks) + "\n";
    }

    /** Paragraphs with the author's line ends, and a code block for each run of lines that start with a blank. */
    private static List<String> prose(String text) {
        List<String> blocks = new ArrayList<>();
        List<String> lines = LineWrapper.split(text);
        int at = 0;
        while (at < lines.size()) {
            boolean preformatted = LineWrapper.isPreformatted(lines.get(at));
            List<String> run = new ArrayList<>();
            while (at < lines.size()
                    && !lines.get(at).isEmpty()
                    && LineWrapper.isPreformatted(lines.get(at)) == preformatted) {
                run.add(preformatted ? lines.get(at) : escaped(lines.get(at)));
                at++;
            }
            if (run.isEmpty()) {
                at++;
            } else {
                blocks.add(preformatted ? fenced(run) : String.join("\\\n", run));
            }
        }
        return blocks;
    }

    private static String fenced(List<String> lines) {
        String fence = "`".repeat(Math.max(3, longestTicks(String.join("\n", lines)) + 1));
        StringBuilder block = new StringBuilder(fence).append("text\n");
        for (String line : lines) {
            block.append(LineWrapper.printable(line)).append('\n');
        }
        return block.append(fence).toString();
    }

    private static String code(String text) {
        String ticks = "`".repeat(longestTicks(text) + 1);
        String pad = ticks.length() > 1 ? " " : "";
        return ticks + pad + LineWrapper.printable(text) + pad + ticks;
    }

    private static int longestTicks(String text) {
        int longest = 0;
        int run = 0;
        for (int i = 0; i < text.length(); i++) {
            run = text.charAt(i) == '`' ? run + 1 : 0;
            longest = Math.max(longest, run);
        }
        return longest;
    }

    private static String escaped(String line) {
        String text = LineWrapper.printable(line);
        StringBuilder shown = new StringBuilder();
        boolean onlyDigits = true;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            // These begin a list or a rule, or make a heading of the line above.
            boolean beginsBlock = i == 0 ? "-+=:".indexOf(c) >= 0 : onlyDigits && (c == '.' || c == ')');
            shown.append(beginsBlock || MARKS.indexOf(c) >= 0 ? "\\" : "").append(c);
            onlyDigits &= c >= '0' && c <= '9';
        }
        return shown.toString();
    }
}
