package dev.cliparser.internal.report;

import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.Diagnostic;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.SlotValue;
import dev.cliparser.internal.state.Token;
import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.MessageFormatter;
import dev.cliparser.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;

/** The readable dump of a parse. It is for people, and its layout may change. */
public final class AnalysisPrinter {
    private static final int WIDEST_COLUMN = 40;

    private final ParseState state;
    private final MessageFormatter messages;
    private final StringBuilder text = new StringBuilder();

    private AnalysisPrinter(ParseState state) {
        this.state = state;
        this.messages = MessageFormatter.of(state.root().scope.command.root().messages);
    }

    public static String of(ParseState state) {
        return new AnalysisPrinter(state).write();
    }

    private String write() {
        section(
                new DeferredMessage("explain.arguments"),
                state.matches().stream().map(this::row).toList());
        for (CommandFrame frame : state.frames) {
            section(
                    new DeferredMessage("explain.values", frame.scope.command),
                    DisplayValues.cellsOf(frame.values).stream().map(this::row).toList());
        }
        section(
                new DeferredMessage("explain.missing"),
                state.missingKeys().stream().map(List::of).toList());
        section(
                new DeferredMessage("explain.errors"),
                state.errors.first().stream().map(this::row).toList());
        return text.toString();
    }

    private List<String> row(Token token) {
        List<String> typed = new ArrayList<>();
        if (token.spelling != null) {
            typed.add(Texts.shown(token.spelling));
        }
        token.shownTexts().forEach(value -> typed.add(messages.get("phrase.quoted", Texts.shown(value))));
        DeferredMessage placed =
                state.placed(token.position, new DeferredMessage("phrase.plain", String.join(" ", typed)));
        return List.of(
                Integer.toString(state.indexOf(token.position)), messages.word(placed), "-> " + token.slot().key);
    }

    private List<String> row(SlotValue cell) {
        DeferredMessage source = cell.supply != null
                ? cell.supply.describe()
                : new DeferredMessage(cell.source == null ? "source.none" : "source." + Texts.shownName(cell.source));
        return List.of(
                cell.slot.key, JsonWriter.readable(DisplayValues.of(cell)), messages.get("explain.source", source));
    }

    private List<String> row(Diagnostic diagnostic) {
        return List.of(messages.word(state.placed(diagnostic.position, diagnostic.message)));
    }

    private void section(DeferredMessage heading, List<List<String>> rows) {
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
