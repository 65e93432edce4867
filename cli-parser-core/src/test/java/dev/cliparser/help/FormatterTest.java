package dev.cliparser.help;

import static dev.cliparser.yaml.Schemas.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.cliparser.Command;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FormatterTest {
    private final Command command = Ship.COMMAND;
    private final HelpFormatter standard = HelpFormatter.standard();

    @Test
    void colorNeverMovesAnything() {
        for (int width = 1; width <= 130; width++) {
            HelpFormatter plain = standard.withWidth(width);
            HelpFormatter colored = plain.withColor(true);

            assertThat(withoutColor(SnapshotTest.transcript(colored) + colored.manual(command)))
                    .isEqualTo(SnapshotTest.transcript(plain) + plain.manual(command));
        }
    }

    @Test
    void noTextBringsEscapesOfItsOwn() {
        Command hostile = load("""
                description: "a\\e[2Jb\\x9bc"
                examples: ["\\e]0;x\\a"]
                options: {x: {description: "\\e[5m", section: "\\e[5m", label: "\\e[5m", default: "\\e[5m"}}
                """);
        HelpFormatter colored = standard.withColor(true);
        String text = colored.help(hostile)
                + colored.manual(hostile)
                + colored.format(hostile.parse(List.of("--\033[5m"), Map.of()));

        assertThat(withoutColor(text)).doesNotContain("\033", "\u009b", "\007").contains("\\u001b[5m");
    }

    @Test
    void setsIndentsAndFiltersTheLists() {
        HelpFormatter formatter = HelpFormatter.standard()
                .withWidth(60)
                .withIndent(4)
                .withDescriptionIndent(24)
                .withParameterFilter(parameter -> !parameter.secret());
        String options = formatter.options(command);

        assertThat(options).isEqualTo("""
                Options:
                    -v, --verbose...    Says more.
                    -h, --help          Show this help and exit.
                    -V, --version       Show the version and exit.
                """);
    }

    @Test
    void filtersCommandsButNeverShowsHiddenOnes() {
        HelpFormatter formatter = standard.withCommandFilter(c -> !c.name().equals("depot"));

        assertThat(formatter.help(command) + formatter.manual(command))
                .contains("Sends one parcel")
                .doesNotContain("depot", "purge");
    }

    @Test
    void givesTheUsageAlone() {
        assertThat(standard.usage(command)).isEqualTo("Usage: ship [options] <command>\n");
    }

    @Test
    void mentionsTheHelpCommandOnlyWhereItExists() {
        assertThat(standard.help(load("commands: {add: }"))).contains("'app help <command>'");
        assertThat(standard.help(load("commands: {add: , help: }"))).doesNotContain("'app help");
        assertThat(standard.help(load("help-names: []\ncommands: {add: }"))).doesNotContain("'app help");
    }

    @Test
    void refusesAnImpossibleWidth() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> standard.withWidth(0))
                .withMessage("the width must be at least 1, but is 0");
    }

    @Test
    void printsToAReplacedStream() {
        PrintStream real = System.out;
        ByteArrayOutputStream captured = new ByteArrayOutputStream();
        System.setOut(new PrintStream(captured, false, StandardCharsets.UTF_8));
        try {
            Terminal out = Terminal.out();
            out.print(out.formatter().help(command));
        } finally {
            System.setOut(real);
        }

        assertThat(captured.toString(StandardCharsets.UTF_8)).isEqualTo(standard.help(command));
    }

    private static String withoutColor(String text) {
        return text.replaceAll("\033\\[(0|1|2|36|1;31|1;33)m", "");
    }
}
