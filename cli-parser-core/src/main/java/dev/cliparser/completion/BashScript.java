package dev.cliparser.completion;

import java.util.List;

/** The script for bash. */
final class BashScript extends BashZshScript {
    BashScript(CompletionTable table) {
        super(table);
    }

    @Override
    String firstLine() {
        return "# Completion for bash, made by cli-parser.";
    }

    @Override
    List<String> drivers() {
        return List.of("walk.sh", "driver.bash");
    }

    /** Bash shows no descriptions. */
    @Override
    String note(String text) {
        return "";
    }
}
