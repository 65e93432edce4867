package dev.cliparser.help;

import static dev.cliparser.yaml.Schemas.load;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.yaml.YamlSchema;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OutcomeTextTest {
    private final Command greet = YamlSchema.load(Path.of("src/test/resources/schemas/greet.yml"));

    @Test
    void showsErrorsThenUsageThenHowToGetHelp() {
        assertThat(text(greet, "--nmae", "Ann", "-c", "12")).isEqualTo("""
                greet: unknown option '--nmae'. Did you mean '--name'?
                greet: invalid value '12' for '--count': expected a whole number from 1 to 10

                Usage: greet [options] --name <name> [<files>...]
                Try 'greet --help' for more information.
                """);
    }

    @Test
    void pointsAtTheSubcommandsOwnHelp() {
        assertThat(text(load("help-names: ['-?', -help]\ncommands: {add: }"), "add", "--nope"))
                .startsWith("app: unknown option")
                .endsWith("\n\nUsage: app add [options]\nTry 'app add -help' for more information.\n");
    }

    @Test
    void offersNoHelpWhereThereIsNone() {
        assertThat(text(load("help-names: []"), "--nope")).endsWith("\n\nUsage: app\n");
    }

    @Test
    void countsTheErrorsThatItLeavesOut() {
        String[] args = IntStream.range(0, 25).mapToObj(i -> "--nope" + i).toArray(String[]::new);

        assertThat(text(load("{}"), args).lines().toList().get(20)).isEqualTo("app: and 5 more errors");
    }

    @Test
    void showsTheVersion() {
        assertThat(text(greet, "-V")).isEqualTo("greet 1.0\n");
    }

    @Test
    void showsOnlyWarningsForAGoodLine() {
        Command command = load("options: {old: {type: boolean, deprecated: Use --new.}}");

        assertThat(text(command)).isEmpty();
        assertThat(text(command, "--old"))
                .startsWith("app: warning: ")
                .endsWith("Use --new.\n")
                .hasLineCount(1);
    }

    private static String text(Command command, String... args) {
        return command.parse(List.of(args), Map.of()).text();
    }
}
