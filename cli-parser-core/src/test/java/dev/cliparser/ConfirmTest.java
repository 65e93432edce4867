package dev.cliparser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The conversation and the definition errors. The cases in {@code confirm.yml} have the rest. */
class ConfirmTest {
    private static final Command WIPE = Command.builder("wipe")
            .confirm("Wipe {disk}?")
            .option(Option.builder("disk").required().prompt("Disk").build())
            .build();

    private final List<String> asked = new ArrayList<>();

    private Outcome parse(List<String> arguments, String... answers) {
        return WIPE.parse(arguments, Inputs.of(Map.of()).withPrompter((question, secret, complaint) -> {
            asked.add(question);
            return answers[asked.size() - 1];
        }));
    }

    @ParameterizedTest
    @ValueSource(strings = {"y", "YES", " yes "})
    void itAsksOnceAllValuesAreThere(String answer) {
        assertThat(parse(List.of(), "sda", answer)).isInstanceOf(ParsedArguments.class);
        assertThat(asked).containsExactly("Disk: ", "Wipe sda? [y/N] ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "n", "maybe"})
    void anyOtherAnswerDeclines(String answer) {
        UsageError error = (UsageError) parse(List.of("--disk=a"), answer);

        assertThat(error.errors().get(0).kind()).isEqualTo(Problem.Kind.DECLINED);
        assertThat(error.text()).isEqualTo("wipe: cancelled\n");
    }

    @Test
    void neitherHelpNorAnErrorAsks() {
        assertThat(parse(List.of("--disk=a", "--help"))).isInstanceOf(Help.class);
        assertThat(parse(List.of("--disk=a", "extra"))).isInstanceOf(UsageError.class);
    }

    @Test
    void noSettingAnswers() {
        Inputs eager = Inputs.of(Map.of()).withSettings(option -> new Inputs.Property(List.of("true"), null));

        assertThat(WIPE.parse(List.of(), eager).text()).contains("missing option '--yes'");
        assertThat(WIPE.analyze(List.of(), eager).toOutcome()).isInstanceOf(UsageError.class);
    }

    @Test
    void aCopyGetsTheNamesThatAreStillFree() {
        Command copy = WIPE.toBuilder()
                .option(Option.builder("year").names("-y").build())
                .build();

        assertThat(copy.options().get(2).names()).containsExactly("--yes");
    }

    @Test
    void mistakesAreDefinitionErrors() {
        assertThatThrownBy(() -> WIPE.toBuilder().confirm("Wipe {disc}?").build())
                .hasMessageContaining("Did you mean 'disk'?");
        assertThatThrownBy(() -> WIPE.toBuilder()
                        .option(Option.builder("yes").names("-y", "--yes").build())
                        .build())
                .hasMessageContaining("both are taken");
    }
}
