package dev.cliparser.completion;

import java.util.List;

/** The script for bash or zsh. */
final class BashZshScript extends CompletionScript {
    private final boolean zsh;

    BashZshScript(CompletionTable table, Shell shell) {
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
    String function(String name, String body) {
        return name + "() {\n" + body.indent(2) + "}\n\n";
    }

    /**
     * Zsh parses a file from {@code fpath} in one piece, in quadratic time, but sourced text one function at a time.
     * No data can end the here-document, since all of it is indented.
     */
    @Override
    String load(String functions) {
        return zsh ? "builtin source /dev/stdin <<'END_OF_TABLE'\n" + functions + "END_OF_TABLE\n\n" : functions;
    }

    /** Bash shows no descriptions. */
    @Override
    String note(String text) {
        return zsh ? text : "";
    }
}
