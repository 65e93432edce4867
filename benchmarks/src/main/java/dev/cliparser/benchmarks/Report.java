package dev.cliparser.benchmarks;

import java.util.Locale;
import java.util.StringJoiner;

/** Prints Markdown tables. A {@code Double} is a ratio. */
final class Report {
    void table(String title, String... headings) {
        System.out.println("\n### " + title + "\n");
        row((Object[]) headings);
        System.out.println("|" + "---|".repeat(headings.length));
    }

    void row(Object... cells) {
        StringJoiner row = new StringJoiner(" | ", "| ", " |");
        for (Object cell : cells) {
            row.add(cell instanceof Double ratio ? String.format(Locale.ROOT, "%.2f", ratio) : cell.toString());
        }
        System.out.println(row);
    }
}
