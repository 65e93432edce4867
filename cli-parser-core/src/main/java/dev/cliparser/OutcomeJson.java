package dev.cliparser;

import dev.cliparser.internal.report.DisplayValues;
import dev.cliparser.internal.report.JsonWriter;
import dev.cliparser.internal.state.CommandFrame;
import dev.cliparser.internal.state.ParseState;
import dev.cliparser.internal.state.SlotValue;
import dev.cliparser.internal.state.Token;
import dev.cliparser.internal.state.ValueContainer;
import dev.cliparser.internal.text.Texts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The outcome's JSON. Scripts depend on it: keys may be added, but none may change. */
final class OutcomeJson {
    private OutcomeJson() {}

    static String of(Outcome outcome, ParseState state) {
        List<Problem> errors = outcome instanceof UsageError error ? error.errors() : List.of();
        int omitted = outcome instanceof UsageError error ? error.omittedErrors() : 0;
        // Help shows the names of variables and properties, never their values.
        boolean withValues = outcome instanceof ParsedArguments || outcome instanceof UsageError;
        StringBuilder json = new StringBuilder("{\"status\": ").append(JsonWriter.of(statusOf(outcome)));
        append(json.append(",\n \"commands\": "), state.frames, frame -> command(frame, withValues));
        append(json.append(",\n \"matches\": "), state.matches(), token -> match(state, token));
        append(json.append(",\n \"errors\": "), errors, OutcomeJson::problem);
        if (omitted > 0) {
            json.append(",\n \"omitted-errors\": ").append(omitted);
        }
        append(json.append(",\n \"warnings\": "), outcome.warnings(), OutcomeJson::problem);
        return json.append(",\n \"text\": ")
                .append(JsonWriter.of(outcome.text()))
                .append('}')
                .toString();
    }

    static String valuesOf(ValueContainer object) {
        return JsonWriter.of(DisplayValues.of(object));
    }

    static String valuesOf(ParseState state) {
        StringJoiner commands = new StringJoiner(" ");
        for (CommandFrame frame : state.frames) {
            commands.add(frame.scope.command.name).add(valuesOf(frame.values));
        }
        return commands.toString();
    }

    private static String statusOf(Outcome outcome) {
        return outcome instanceof ParsedArguments
                ? "ok"
                : outcome instanceof UsageError ? "error" : outcome instanceof Help ? "help" : "version";
    }

    private static <T> void append(StringBuilder json, List<T> items, Function<T, Object> shown) {
        json.append('[');
        for (int i = 0; i < items.size(); i++) {
            json.append(i == 0 ? "" : ", ").append(JsonWriter.of(shown.apply(items.get(i))));
        }
        json.append(']');
    }

    private static Object command(CommandFrame frame, boolean withValues) {
        Map<String, String> sources = new LinkedHashMap<>();
        for (SlotValue cell : DisplayValues.cellsOf(frame.values)) {
            if (cell.source != null) {
                sources.put(cell.slot.key, Texts.shownName(cell.source));
            }
        }
        Map<String, Object> command = new LinkedHashMap<>();
        command.put("name", frame.scope.command.name);
        command.put("values", withValues ? DisplayValues.of(frame.values) : Map.of());
        command.put("sources", withValues ? sources : Map.of());
        return command;
    }

    private static Object match(ParseState state, Token token) {
        Map<String, Object> match = new LinkedHashMap<>();
        match.put("index", state.indexOf(token.position));
        match.put("parameter", token.slot().key);
        return match;
    }

    private static Object problem(Problem problem) {
        Map<String, @Nullable Object> entry = new LinkedHashMap<>();
        entry.put("kind", Texts.shownName(problem.kind()));
        entry.put("message", problem.message());
        if (problem.parameter() != null) {
            entry.put("parameter", problem.parameter());
        }
        if (problem.index() >= 0) {
            entry.put("index", problem.index());
        }
        return entry;
    }
}
