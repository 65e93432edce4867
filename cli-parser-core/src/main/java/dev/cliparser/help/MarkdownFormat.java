package dev.cliparser.help;

import java.util.ArrayList;
import java.util.List;

/** A manual in CommonMark. What GitHub adds to that, such as tables and formulas, is escaped too. */
final class MarkdownFormat implements ManualFormat {
    private static final String MARKS = "\\`*_[]<>&|~#$";

    private final List<String> blocks = new ArrayList<>();
    private boolean inChapter;

    @Override
    public void title(String name, String version, String heading, String summary) {
        blocks.add("# " + escaped(version.isEmpty() ? name : name + " " + version));
    }

    @Override
    public void chapter(String name) {
        inChapter = true;
        blocks.add("## " + escaped(name));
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
        List<String> items = new ArrayList<>();
        for (HelpRow row : rows) {
            StringBuilder item = new StringBuilder("- ").append(code(row.term()));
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
            items.add(item.toString().replace("\n", "\n  ").replace("\n  \n", "\n\n"));
        }
        blocks.add(String.join("\n", items));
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
