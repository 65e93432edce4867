package dev.cliparser.completion;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/** The script for PowerShell. Its data functions fill the caller's hash table {@code $part}. */
final class PowerShellScript extends CompletionScript {
    PowerShellScript(CompletionTable table) {
        super(table);
    }

    @Override
    String firstLine() {
        return "# Completion for PowerShell, made by cli-parser.";
    }

    @Override
    List<String> drivers() {
        return List.of("driver.ps1");
    }

    /** Writes only ASCII: 5.1 reads a script in the system's code page, and a curly quote would end the string. */
    @Override
    String quote(String text) {
        String quoted = "'" + text.replace("'", "''") + "'";
        if (text.chars().allMatch(PowerShellScript::isPlain)) {
            return quoted;
        }
        return quoted.chars()
                .mapToObj(c -> isPlain(c) && c != '\\'
                        ? Character.toString(c)
                        : "\\u" + HexFormat.of().toHexDigits((char) c))
                .collect(Collectors.joining("", "([regex]::Unescape(", "))"));
    }

    @Override
    String set(String variable, Object value) {
        return "$part." + variable + " = " + words(List.of(value)) + "\n";
    }

    @Override
    String setList(String variable, List<?> values) {
        return values.stream()
                .map(value -> words(List.of(value)))
                .collect(Collectors.joining(", ", "$part." + variable + " = @(", ")\n"));
    }

    @Override
    String function(String name, String body) {
        return "function " + name + " {\n" + body.indent(4) + "}\n\n";
    }

    private static boolean isPlain(int c) {
        return c >= ' ' && c <= '~';
    }
}
