package dev.cliparser.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** After a change that is meant, run with {@code -Dsnapshots=write} and read the difference. */
class SnapshotTest {
    @ParameterizedTest
    @ValueSource(ints = {20, 40, 80, 120})
    void helpAndErrors(int width) throws IOException {
        check("width-" + width + ".txt", transcript(HelpFormatter.standard().withWidth(width)));
    }

    @Test
    void color() throws IOException {
        check("color.txt", transcript(HelpFormatter.standard().withColor(true)).replace("\033", "\\e"));
    }

    @Test
    void manuals() throws IOException {
        check("manual.txt", HelpFormatter.standard().manual(Ship.COMMAND));
        check("manual.roff", Manual.man(Ship.COMMAND));
        check("manual.markdown", Manual.markdown(Ship.COMMAND));
        check("manual-send.roff", Manual.manPages(Ship.COMMAND, 2).get("ship-send.1"));
    }

    static String transcript(HelpFormatter formatter) {
        StringBuilder text = new StringBuilder();
        for (String line : List.of("--help", "help send", "send books --locker 100")) {
            text.append("$ ship ").append(line).append('\n');
            text.append(formatter.format(Ship.COMMAND.parse(List.of(line.split(" ", -1)), Map.of())));
        }
        return text.toString();
    }

    private static void check(String name, String actual) throws IOException {
        Path file = Path.of("src/test/resources/help", name);
        if ("write".equals(System.getProperty("snapshots"))) {
            Files.writeString(file, actual);
        }
        assertThat(actual).isEqualTo(Files.readString(file).replace("\r\n", "\n"));
    }
}
