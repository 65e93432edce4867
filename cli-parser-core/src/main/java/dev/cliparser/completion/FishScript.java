package dev.cliparser.completion;

import java.util.List;

/** The script for fish. */
final class FishScript extends CompletionScript {
    FishScript(CompletionTable table) {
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
    String function(String name, String body) {
        return "function " + name + " -S\n" + body.indent(4) + "end\n\n";
    }
}
