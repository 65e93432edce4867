package dev.cliparser.completion;

import java.util.List;

/** The syntax that the scripts for bash and zsh share. */
abstract class BashZshScript extends CompletionScript {
    BashZshScript(CompletionTable table) {
        super(table);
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
    String function(String name, String body) {
        return name + "() {\n" + body.indent(2) + "}\n\n";
    }
}
