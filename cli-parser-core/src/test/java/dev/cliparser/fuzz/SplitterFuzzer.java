package dev.cliparser.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cliparser.ArgumentSplitter;
import dev.cliparser.UsageException;
import java.util.List;
import java.util.stream.Collectors;

/** Any text is split or refused for an open quote, and any arguments, once quoted, split back to themselves. */
public final class SplitterFuzzer {
    private SplitterFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        assertRoundTrip(List.of(text.split(",", -1)));
        List<String> arguments;
        try {
            arguments = ArgumentSplitter.split(text);
        } catch (UsageException refusal) {
            assertTrue(refusal.getMessage().contains("quote"), refusal::getMessage);
            assertTrue(text.contains("'") || text.contains("\""));
            return;
        }
        assertRoundTrip(arguments);
        assertEquals(arguments, ArgumentSplitter.split("# it's a comment\r\n" + text + "\n\t"));
    }

    private static void assertRoundTrip(List<String> arguments) {
        String single = arguments.stream()
                .map(argument -> "'" + argument.replace("'", "'\"'\"'") + "'")
                .collect(Collectors.joining(" "));
        assertEquals(arguments, ArgumentSplitter.split(single));
        // A backslash would escape the closing double quote, so those at the end stand behind it.
        String doubled = arguments.stream()
                .map(argument -> ("\"" + argument.replace("\"", "\\\"")).replaceFirst("(\\\\*+)\\z", "\"$1"))
                .collect(Collectors.joining("\n"));
        assertEquals(arguments, ArgumentSplitter.split(doubled));
    }
}
