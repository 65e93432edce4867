package dev.cliparser.internal.report;

import dev.cliparser.internal.line.Cell;
import dev.cliparser.internal.line.Finding;
import dev.cliparser.internal.line.Frame;
import dev.cliparser.internal.line.Line;
import dev.cliparser.internal.line.Token;
import dev.cliparser.internal.text.Messages;
import dev.cliparser.internal.text.Phrase;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;

/** The readable dump of a parse. It is for people, and its layout may change. */
public final class Explanation {
    private static final int WIDEST_COLUMN = 40;

    private final Line line;
    private final Messages messages;
    private final StringBuilder text = new StringBuilder();

    private Explanation(Line line) {
        this.line = line;
        this.messages = Messages.of(line.root().scope.command);
    }

    public static String of(Line line) {
        return new Explanation(line).write();
    }

    private String write() {
        section(
                new Phrase("explain.arguments"),
                line.matches().stream().map(this::row).toList());
        for (Frame frame : line.frames) {
            section(
                    new Phrase("explain.values", frame.scope.command),
                    ShownValues.cellsOf(frame.values).stream().map(this::row).toList());
        }
        section(
                new Phrase("explain.missing"),
                line.missingKeys().stream().map(List::of).toList());
        section(
                new Phrase("explain.errors"),
                line.errors.first().stream().map(this::row).toList());
        return text.toString();
    }

    private List<String> row(Token token) {
        List<String> typed = new ArrayList<>();
        if (token.spelling != null) {
            typed.add(Texts.shown(token.spelling));
        }
        token.shownTexts().forEach(value -> typed.add(messages.get("phrase.quoted", Texts.shown(value))));
        Phrase placed = line.placed(token.position, new Phrase("phrase.plain", String.join(" ", typed)));
        return List.of(Integer.toString(line.indexOf(token.position)), messages.word(placed), "-> " + token.slot().key);
    }

    private List<String> row(Cell cell) {
        Phrase source = cell.supply != null
                ? cell.supply.describe()
                : new Phrase(cell.source == null ? "source.none" : "source." + Texts.shownName(cell.source));
        return List.of(cell.slot.key, Json.readable(ShownValues.of(cell)), messages.get("explain.source", source));
    }

    private List<String> row(Finding finding) {
        return List.of(messages.word(line.placed(finding.position, finding.phrase)));
    }

    private void section(Phrase heading, List<List<String>> rows) {
        if (rows.isEmpty()) {
            return;
        }
        text.append(text.isEmpty() ? "" : "\n").append(messages.word(heading)).append('\n');
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] =
                        Math.max(widths[i], Math.min(WIDEST_COLUMN, row.get(i).length()));
            }
        }
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                int padding = i == widths.length - 1
                        ? 0
                        : Math.max(0, widths[i] - row.get(i).length());
                text.append("  ").append(row.get(i)).append(" ".repeat(padding));
            }
            text.append('\n');
        }
    }
}
