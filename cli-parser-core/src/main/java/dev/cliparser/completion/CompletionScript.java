package dev.cliparser.completion;

import dev.cliparser.Syntax;
import dev.cliparser.completion.CompletionTable.Keyword;
import dev.cliparser.completion.CompletionTable.OptionEntry;
import dev.cliparser.completion.CompletionTable.State;
import dev.cliparser.completion.CompletionTable.Trait;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A completion script: functions that hold a {@link CompletionTable} as quoted data, and then a fixed driver that runs
 * it.
 */
abstract class CompletionScript {
    final CompletionTable table;

    /** What the names of the script's functions begin with. */
    final String id;

    CompletionScript(CompletionTable table) {
        this.table = table;
        this.id = table.root()
                .name()
                .chars()
                .mapToObj(c -> c < 128 && Character.isLetterOrDigit(c)
                        ? Character.toString(c)
                        : "_" + Integer.toHexString(c) + "_")
                .collect(Collectors.joining("", "_cli_", "_complete"));
    }

    abstract String firstLine();

    abstract List<String> drivers();

    abstract String quote(String text);

    abstract String set(String variable, Object value);

    abstract String setList(String variable, List<?> values);

    abstract String function(String name, String body);

    /** The statements that define these functions. */
    String load(String functions) {
        return functions;
    }

    /** Returns a description as the script should store it. */
    String note(String text) {
        return text;
    }

    /** Each state, list and value is a function of its own: zsh loads one long {@code case} in quadratic time. */
    final String text() {
        // The states of one command share their options, and those of chained commands their keywords.
        Map<List<OptionEntry>, Integer> options = new LinkedHashMap<>();
        Map<List<Keyword>, Integer> keywords = new LinkedHashMap<>();
        StringBuilder text = new StringBuilder();
        text.append(function(id + "_syntax", syntax()));
        text.append(functions(
                "state",
                table.states(),
                state -> state(state)
                        + call("options", options, state.options())
                        + call("keywords", keywords, state.keywords())));
        text.append(functions("options", options.keySet(), this::options));
        text.append(functions("keywords", keywords.keySet(), this::keywords));
        text.append(functions("value", table.values(), this::value));
        String name = quote(table.root().name());
        return firstLine() + "\n\n" + load(text.toString())
                + drivers().stream()
                        .map(driver -> resource(driver).replace("@ID@", id).replace("@NAME@", name))
                        .collect(Collectors.joining("\n"));
    }

    final String words(List<?> values) {
        return values.stream()
                .map(value -> value instanceof String text ? quote(text) : value.toString())
                .collect(Collectors.joining(" "));
    }

    private <T> String functions(String kind, Collection<T> items, Function<T, String> body) {
        StringBuilder text = new StringBuilder();
        int number = 0;
        for (T item : items) {
            text.append(function(id + "_" + kind + "_" + ++number, body.apply(item)));
        }
        return text.toString();
    }

    private <T> String call(String kind, Map<T, Integer> numbers, T item) {
        return id + "_" + kind + "_" + numbers.computeIfAbsent(item, key -> numbers.size() + 1) + "\n";
    }

    private String syntax() {
        Syntax syntax = table.root().syntax();
        return setList("prefixes", table.prefixes())
                + setList("separators", table.separators())
                + setList("short_separators", table.shortSeparators())
                + set("longest", table.longestName())
                + set("clusters", syntax.clusters() ? "yes" : "")
                + set("abbreviations", syntax.abbreviations() ? "yes" : "")
                + set("ignore_case", syntax.ignoreCase() ? "yes" : "");
    }

    private String state(State state) {
        return set("next", state.next())
                + set("fallback", state.fallback())
                + set("greedy", state.greedy())
                + set("unlisted", state.unlisted())
                + set("dashes", state.dashes())
                + set("numeric", state.numeric() ? "yes" : "")
                + (state.ended() ? set("ended", "yes") : "")
                + setList("values", state.values());
    }

    /** One list for each column, such as {@code option_name}: bash 3.2 has no other kind of table. */
    private String setRows(String name, List<String> columns, List<List<?>> rows) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < columns.size(); i++) {
            int column = i;
            List<?> cells = rows.stream().map(row -> row.get(column)).toList();
            text.append(setList(name + "_" + columns.get(i), cells));
        }
        return text.toString();
    }

    private String options(List<OptionEntry> options) {
        List<List<?>> rows = new ArrayList<>();
        for (OptionEntry o : options) {
            String traits = o.traits().stream().map(Trait::name).collect(Collectors.joining(" "));
            rows.add(List.of(
                    o.text(), o.key(), o.meaning(), o.value(), o.least(), o.most(), o.until(), traits, note(o.note())));
        }
        return setRows(
                "option", List.of("name", "key", "meaning", "value", "least", "most", "until", "traits", "note"), rows);
    }

    private String keywords(List<Keyword> keywords) {
        List<List<?>> rows = new ArrayList<>();
        keywords.forEach(k -> rows.add(List.of(k.text(), k.key(), k.level(), k.state(), note(k.note()))));
        return setRows("keyword", List.of("name", "key", "level", "state", "note"), rows);
    }

    private String value(ValueCandidates value) {
        return set("kind", value.kind())
                + set("split", value.split())
                + setList("choices", value.choices())
                + setList("choice_notes", value.notes().stream().map(this::note).toList());
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(CompletionScript.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
