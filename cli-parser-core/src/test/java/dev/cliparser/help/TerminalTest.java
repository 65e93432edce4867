package dev.cliparser.help;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.fixtures.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Starts a real program, in a pipe and in a real terminal. {@code -Dterminal.java.home} chooses another JDK. */
class TerminalTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "LANG=C, 80, false",
        "LC_ALL=POSIX COLUMNS=40, 40, false",
        "LANG=C.UTF-8 COLUMNS=wide FORCE_COLOR=1, 80, true",
        "COLUMNS=500 FORCE_COLOR=1 NO_COLOR=1, 120, false"
    })
    void inAPipe(String variables, int width, boolean color) throws IOException {
        Tools.require("sh");
        Processes.Result result = Processes.run(List.of("sh", "-c", variables + " " + ship("") + " --help"));

        assertThat(result.out()).isEqualTo(formatter(width).withColor(color).help(Ship.COMMAND));
    }

    @ParameterizedTest
    @CsvSource({
        "30, '', 30, true",
        "200, '', 120, true",
        "100, COLUMNS=60 NO_COLOR=1, 60, false",
        "70, TERM=dumb, 70, false"
    })
    void inATerminal(int columns, String variables, int width, boolean color) throws IOException {
        Screen screen = screen(columns, variables + " " + ship("") + " --help </dev/null 2>/dev/null");

        assertThat(screen.text()).isEqualTo(formatter(width).help(Ship.COMMAND).strip());
        assertThat(screen.colored()).isEqualTo(color);
    }

    @Test
    void judgesEachStreamByItself() throws IOException {
        Screen help = screen(100, ship("") + " --help | cat");
        Screen error = screen(40, ship("") + " depot >/dev/null");

        assertThat(help).isEqualTo(new Screen(formatter(80).help(Ship.COMMAND).strip(), false));
        String expected = formatter(40).format(Ship.COMMAND.parse(List.of("depot"), Map.of()));
        assertThat(error).isEqualTo(new Screen(expected.strip(), true));
    }

    @Test
    void staysPlainWhereTheStreamWasReplaced() throws IOException {
        assertThat(screen(100, ship("-Dstream=captured") + " --help"))
                .isEqualTo(new Screen(
                        "captured:\n" + formatter(80).help(Ship.COMMAND).strip(), false));
    }

    @ParameterizedTest
    @CsvSource({"64", "8192", "100000"})
    void writesNoColourToAFileThatReplacedTheStream(int buffer) throws IOException {
        Path file = folder.resolve("help.txt");
        screen(100, ship("-Dstream=file -Dbuffer=" + buffer + " -Dfile='" + file + "'") + " --help");

        assertThat(Files.readString(file)).isEqualTo(formatter(80).help(Ship.COMMAND));
    }

    @Test
    void writesNoColourToAFileBehindTheOtherStream() throws IOException {
        Path file = folder.resolve("help.txt");
        screen(80, ship("-Dstream=merged") + " --help 2>'" + file + "'");

        assertThat(Files.readString(file)).isEqualTo(formatter(80).help(Ship.COMMAND));
    }

    @ParameterizedTest
    @CsvSource({"logging", "rewrapped", "merged"})
    void coloursWhatStillReachesTheTerminal(String stream) throws IOException {
        String options = "-Dstream=" + stream + " -Dfile='" + folder.resolve("log") + "'";

        assertThat(screen(100, ship(options) + " --help"))
                .isEqualTo(new Screen(formatter(100).help(Ship.COMMAND).strip(), true));
    }

    private record Screen(String text, boolean colored) {}

    private Screen screen(int columns, String commandLine) throws IOException {
        Tools.require("tmux");
        String socket = "help-" + UUID.randomUUID();
        Path script = Files.writeString(
                folder.resolve("run.sh"), commandLine + "\ntmux wait-for -S finished\nexec sleep 60\n");
        try {
            tmux(socket, "new-session", "-d", "-x", "" + columns, "-y", "80", "sh", script.toString());
            tmux(socket, "wait-for", "finished");
            return new Screen(
                    tmux(socket, "capture-pane", "-p", "-J")
                            .replaceAll(" +\n", "\n")
                            .strip(),
                    tmux(socket, "capture-pane", "-p", "-e").contains("\033["));
        } finally {
            tmux(socket, "kill-server");
        }
    }

    private String tmux(String socket, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("tmux", "-u", "-f", "/dev/null", "-L", socket));
        command.addAll(List.of(arguments));
        Processes.Result result = Processes.run(command);
        assertThat(result.status()).as(result.err()).isZero();
        return result.out();
    }

    private static String ship(String option) {
        String home = System.getProperty("terminal.java.home", System.getProperty("java.home"));
        String path = System.getProperty("java.class.path") + ":" + System.getProperty("jdk.module.path", "");
        return "'" + home + "/bin/java' -XX:TieredStopAtLevel=1 " + option + " -cp '" + path + "' "
                + Ship.class.getName();
    }

    private static HelpFormatter formatter(int width) {
        return HelpFormatter.standard().withWidth(width);
    }
}
