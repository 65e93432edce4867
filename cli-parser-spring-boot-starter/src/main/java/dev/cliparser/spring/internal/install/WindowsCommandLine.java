package dev.cliparser.spring.internal.install;

import java.util.ArrayList;
import java.util.List;

/** Splits a command line by the rules of Microsoft's C runtime, as {@code java.exe} would. */
final class WindowsCommandLine {
    private WindowsCommandLine() {}

    static List<String> split(String line) {
        List<String> arguments = new ArrayList<>();
        StringBuilder argument = null;
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (!quoted && (c == ' ' || c == '\t')) {
                if (argument != null) {
                    arguments.add(argument.toString());
                }
                argument = null;
                continue;
            }
            argument = argument != null ? argument : new StringBuilder();
            if (c == '\\') {
                int end = i;
                while (end < line.length() && line.charAt(end) == '\\') {
                    end++;
                }
                // Before a quote, each pair is one backslash, and an odd one makes the quote a character.
                boolean beforeQuote = line.startsWith("\"", end);
                boolean escapes = beforeQuote && (end - i) % 2 == 1;
                argument.append("\\".repeat(beforeQuote ? (end - i) / 2 : end - i))
                        .append(escapes ? "\"" : "");
                i = escapes ? end : end - 1;
            } else if (c != '"') {
                argument.append(c);
            } else if (quoted && line.startsWith("\"", i + 1)) {
                argument.append(line.charAt(++i));
            } else {
                quoted = !quoted;
            }
        }
        if (argument != null) {
            arguments.add(argument.toString());
        }
        return arguments;
    }
}
