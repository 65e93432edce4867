package dev.cliparser.completion;

import dev.cliparser.completion.Table.Keyword;
import dev.cliparser.completion.Table.OptionName;
import java.util.List;
import java.util.function.Function;

/** The script for fish. A table is one list for each column. */
final class FishScript extends Script {
    FishScript(Table table) {
        super(table);
    }

    @Override
    String firstLine() {
        return "# Completion for fish, made by cli-parser.";
    }

    @Override
    List<String> drivers() {
        return List.of("driver.fish");
    }

    @Override
    String quote(String text) {
        return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
    }

    @Override
    String set(String variable, Object value) {
        return setList(variable, List.of(value));
    }

    @Override
    String setList(String variable, List<?> values) {
        return ("set " + variable + " " + words(values)).strip() + "\n";
    }

    @Override
    String setKeywords(List<Keyword> keywords) {
        return column("keyword_names", keywords, Keyword::text)
                + column("keyword_states", keywords, Keyword::state)
                + column("keyword_notes", keywords, Keyword::note);
    }

    @Override
    String setOptions(List<OptionName> options) {
        return column("option_names", options, OptionName::text)
                + column("option_values", options, OptionName::value)
                + column("option_leasts", options, OptionName::least)
                + column("option_mosts", options, OptionName::most)
                + column("option_states", options, OptionName::state)
                + column("option_notes", options, OptionName::note);
    }

    @Override
    String function(String name, String body) {
        return "function " + name + " -S\n" + body.indent(4) + "end\n\n";
    }

    @Override
    String select(List<String> cases) {
        StringBuilder text = new StringBuilder("switch $argv[1]\n");
        for (int i = 0; i < cases.size(); i++) {
            text.append("    case ")
                    .append(i + 1)
                    .append('\n')
                    .append(cases.get(i).indent(8));
        }
        return text + "end\n";
    }

    private <R> String column(String variable, List<R> rows, Function<R, Object> cell) {
        return setList(variable, rows.stream().map(cell).toList());
    }
}
