package dev.cliparser.spring.internal.output;

import dev.cliparser.Command;
import dev.cliparser.help.Terminal;
import dev.cliparser.internal.text.DisplayWidth;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An aligned table for a terminal, or else tab-separated rows. */
final class TextFormat implements Format {
    /** A table is aligned in blocks of this many rows, so that an endless stream needs no endless memory. */
    private static final int BLOCK = 10_000;

    private static final int GAP = 2;

    private final Command root;
    private final Fields fields;
    private final boolean onTerminal;

    /** In the order in which they first came, so that a later one moves no other. */
    private final Set<Object> columns = new LinkedHashSet<>();

    private final List<List<String>> block = new ArrayList<>();
    private final List<Integer> widths = new ArrayList<>();
    private int headed;
    private boolean isEmpty = true;

    TextFormat(Command root, Fields fields, boolean onTerminal) {
        this.root = root;
        this.fields = fields;
        this.onTerminal = onTerminal;
    }

    @Override
    public void single(@Nullable Object value) {
        Object plain = fields.of(value);
        if (plain instanceof Map<?, ?> entries) {
            entries.forEach((name, part) -> add(List.of(cell(name), cell(part))));
        } else if (!Fields.text(plain).isEmpty()) {
            add(List.of(cell(plain)));
        }
        end(true);
    }

    @Override
    public void row(@Nullable Object value) {
        Object plain = fields.of(value);
        if (plain instanceof Map<?, ?> entries) {
            columns.addAll(entries.keySet());
            add(columns.stream().map(name -> cell(entries.get(name))).toList());
        } else {
            add(plain instanceof List<?> items ? items.stream().map(this::cell).toList() : List.of(cell(plain)));
        }
    }

    @Override
    public void end(boolean whole) {
        printBlock();
        if (whole && isEmpty && onTerminal) {
            Terminal.err().print(root.message("help.error", root, root.message("tool.no-results")) + "\n");
        }
    }

    /** In a pipe a backslash is doubled, so that a program can tell an escape from the same two characters. */
    private String cell(@Nullable Object value) {
        String text = Fields.text(value);
        return Texts.visible(onTerminal ? text : text.replace("\\", "\\\\"));
    }

    private void add(List<String> cells) {
        isEmpty = false;
        if (!onTerminal) {
            System.out.print(String.join("\t", cells) + System.lineSeparator());
            return;
        }
        block.add(cells);
        if (block.size() == BLOCK) {
            printBlock();
        }
    }

    private void printBlock() {
        if (!block.isEmpty() && headed < columns.size()) {
            headed = columns.size();
            block.add(
                    0,
                    columns.stream()
                            .map(name -> cell(name.toString().toUpperCase(Locale.ROOT)))
                            .toList());
        }
        for (List<String> cells : block) {
            for (int i = 0; i < cells.size(); i++) {
                if (i == widths.size()) {
                    widths.add(0);
                }
                widths.set(i, Math.max(widths.get(i), DisplayWidth.of(cells.get(i))));
            }
        }
        for (List<String> cells : block) {
            StringJoiner line = new StringJoiner(" ".repeat(GAP));
            for (int i = 0; i < cells.size(); i++) {
                line.add(cells.get(i) + " ".repeat(widths.get(i) - DisplayWidth.of(cells.get(i))));
            }
            System.out.println(line.toString().stripTrailing());
        }
        block.clear();
    }
}
