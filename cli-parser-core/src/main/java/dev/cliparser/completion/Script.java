package dev.cliparser.completion;

import dev.cliparser.Syntax;
import dev.cliparser.completion.Table.Keyword;
import dev.cliparser.completion.Table.OptionName;
import dev.cliparser.completion.Table.State;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A completion script: functions that hold a {@link Table} as quoted data, and then a fixed driver that runs it. */
abstract class Script {
    final Table table;

    /** What the names of the script's functions begin with. */
    final String id;

    Script(Table table) {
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

    abstract String setKeywords(List<Keyword> keywords);

    abstract String setOptions(List<OptionName> options);

    abstract String function(String name, String body);

    /** A statement that runs the case whose number, from 1, is the function's argument. */
    abstract String select(List<String> cases);

    final String text() {
        StringBuilder text = new StringBuilder(firstLine()).append("\n\n");
        text.append(function(id + "_syntax", syntax()));
        // The states of one command share their options.
        Map<List<OptionName>, Integer> optionLists = new LinkedHashMap<>();
        List<String> states = new ArrayList<>();
        for (State state : table.states()) {
            int options = optionLists.computeIfAbsent(state.options(), key -> optionLists.size() + 1);
            states.add(set("next", state.next())
                    + set("unlisted", state.unlisted())
                    + setList("values", state.values())
                    + setKeywords(state.keywords())
                    + id + "_options " + options + "\n");
        }
        List<String> options =
                optionLists.keySet().stream().map(this::setOptions).toList();
        List<String> values = table.values().stream()
                .map(value ->
                        set("kind", value.kind()) + set("split", value.split()) + setList("choices", value.choices()))
                .toList();
        text.append(function(id + "_state", select(states)));
        text.append(function(id + "_options", select(options)));
        text.append(function(id + "_value", select(values)));
        String name = quote(table.root().name());
        return text
                + drivers().stream()
                        .map(driver -> resource(driver).replace("@ID@", id).replace("@NAME@", name))
                        .collect(Collectors.joining("\n"));
    }

    final String words(List<?> values) {
        return values.stream()
                .map(value -> value instanceof String text ? quote(text) : value.toString())
                .collect(Collectors.joining(" "));
    }

    private String syntax() {
        Syntax syntax = table.root().syntax();
        return setList("prefixes", syntax.prefixes())
                + setList("separators", syntax.separators())
                + set("clusters", syntax.clusters() ? "yes" : "")
                + set("abbreviations", syntax.abbreviations() ? "yes" : "");
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Script.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
