package dev.cliparser.completion;

import java.util.List;

/** The script for zsh. */
final class ZshScript extends BashZshScript {
    ZshScript(CompletionTable table) {
        super(table);
    }

    @Override
    String firstLine() {
        String name = table.root().name();
        // Nothing can be quoted on this line.
        return name.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.+:@-]*") ? "#compdef " + name : "#autoload";
    }

    @Override
    List<String> drivers() {
        return List.of("walk.sh", "driver.zsh");
    }

    /**
     * Zsh parses a file from {@code fpath} in one piece, in quadratic time, but sourced text one function at a time.
     * No data can end the here-document, since all of it is indented.
     */
    @Override
    String load(String functions) {
        return "builtin source /dev/stdin <<'END_OF_TABLE'\n" + functions + "END_OF_TABLE\n\n";
    }
}
