package dev.cliparser.completion;

import dev.cliparser.completion.Table.Keyword;
import dev.cliparser.completion.Table.OptionName;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The script for bash or zsh. A table is one flat array, since bash 3.2 has no other kind. */
final class BourneScript extends Script {
    private final boolean zsh;

    BourneScript(Table table, Shell shell) {
        super(table);
        this.zsh = shell == Shell.ZSH;
    }

    @Override
    String firstLine() {
        String name = table.root().name();
        if (!zsh) {
            return "# Completion for bash, made by cli-parser.";
        }
        // Nothing can be quoted on this line.
        return name.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.+:@-]*") ? "#compdef " + name : "#autoload";
    }

    @Override
    List<String> drivers() {
        return List.of("walk.sh", zsh ? "driver.zsh" : "driver.bash");
    }

    @Override
    String quote(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }

    @Override
    String set(String variable, Object value) {
        return variable + "=" + words(List.of(value)) + "\n";
    }

    @Override
    String setList(String variable, List<?> values) {
        return variable + "=(" + words(values) + ")\n";
    }

    @Override
    String setKeywords(List<Keyword> keywords) {
        return setRows("keywords", keywords.stream().map(k -> words(List.of(k.text(), k.state(), note(k.note())))));
    }

    @Override
    String setOptions(List<OptionName> options) {
        return setRows(
                "options",
                options.stream()
                        .map(o -> words(List.of(o.text(), o.value(), o.least(), o.most(), o.state(), note(o.note())))));
    }

    @Override
    String function(String name, String body) {
        return name + "() {\n" + body.indent(2) + "}\n\n";
    }

    @Override
    String select(List<String> cases) {
        StringBuilder text = new StringBuilder("case $1 in\n");
        for (int i = 0; i < cases.size(); i++) {
            text.append("  ").append(i + 1).append(")\n").append((cases.get(i) + ";;").indent(4));
        }
        return text + "esac\n";
    }

    /** Bash shows no descriptions. */
    private String note(String text) {
        return zsh ? text : "";
    }

    private static String setRows(String variable, Stream<String> rows) {
        return rows.map(row -> "\n  " + row).collect(Collectors.joining("", variable + "=(", ")\n"));
    }
}
