package dev.cliparser.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.Inputs;
import dev.cliparser.Option;
import dev.cliparser.Outcome;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Problem;
import dev.cliparser.UsageError;
import dev.cliparser.ValueType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PromptsTest {
    private static final Command LOGIN = Command.builder("login")
            .option(Option.builder("pin", ValueType.INT)
                    .required()
                    .secret()
                    .env("PIN")
                    .prompt("PIN")
                    .build())
            .option(Option.builder("user").requires("password").build())
            .option(Option.builder("password").secret().prompt("Password:").build())
            .argument(Argument.builder("host").prompt("Which host?").build())
            .build();

    private final List<String> shown = new ArrayList<>();

    @Test
    void missingValuesAreAskedForUntilTheyAreValid() {
        Outcome outcome = parse(LOGIN, List.of(), "h", "", "12x4", "1234");

        assertThat(((ParsedArguments) outcome).get("pin", int.class)).isEqualTo(1234);
        assertThat(outcome.toJson()).contains("\"pin\": \"prompt\"").doesNotContain("1234");
        assertThat(shown)
                .containsExactly(
                        "Which host? ",
                        "PIN: (hidden)",
                        "a value is needed",
                        "PIN: (hidden)",
                        "invalid value '***' for '--pin': expected a whole number",
                        "PIN: (hidden)");
    }

    @Test
    void whatAnotherOptionRequiresIsAskedForOnlyThen() {
        assertThat(parse(LOGIN, List.of("h", "--pin=1"))).isInstanceOf(ParsedArguments.class);
        assertThat(shown).isEmpty();
        assertThat(((ParsedArguments) parse(LOGIN, List.of("h", "--pin=1", "--user=u"), "p"))
                        .get("password", String.class))
                .isEqualTo("p");
    }

    @Test
    void aNameWithNoValueAsksForIt() {
        assertThat(((ParsedArguments) parse(LOGIN, List.of("h", "--password", "--pin=1"), "p"))
                        .get("password", String.class))
                .isEqualTo("p");
    }

    @Test
    void anOptionalValueCanBeSkipped() {
        Command command = Command.builder("app")
                .option(Option.builder("note").prompt("Note").build())
                .build();

        assertThat(((ParsedArguments) parse(command, List.of(), "")).get("note", String.class))
                .isNull();
        assertThat(((ParsedArguments) parse(command, List.of(), "n")).get("note", String.class))
                .isEqualTo("n");
    }

    @Test
    void nobodyIsAskedAboutALineThatNoAnswerCouldMend() {
        parse(LOGIN, List.of("--bogus=1"), "x");
        parse(LOGIN, List.of("--help"), "x");

        assertThat(shown).isEmpty();
    }

    @Test
    void withNoAnswerOrNoPrompterTheValueIsMissing() {
        assertThat(parse(LOGIN, List.of("h")).text()).contains("missing option '--pin'");
        assertThat(LOGIN.parse(List.of("h"), Map.of())).isInstanceOf(UsageError.class);
    }

    @Test
    void tenInvalidAnswersEndInTheirError() {
        String[] answers = Collections.nCopies(50, "12x4").toArray(String[]::new);
        Outcome outcome = parse(LOGIN, List.of("h"), answers);

        assertThat(shown).filteredOn("PIN: (hidden)"::equals).hasSize(10);
        assertThat(((UsageError) outcome).errors())
                .extracting(Problem::message)
                .containsExactly("invalid value '***' for '--pin' (from the prompt): expected a whole number");
    }

    @Test
    void tenEmptyAnswersLeaveTheValueMissing() {
        Outcome outcome = parse(LOGIN, List.of("h"), Collections.nCopies(50, "").toArray(String[]::new));

        assertThat(shown).filteredOn("PIN: (hidden)"::equals).hasSize(10);
        assertThat(outcome.text()).contains("missing option '--pin'");
    }

    @Test
    void oneLetterAnswersAYesOrNoQuestion() {
        Command command = Command.builder("app")
                .option(Option.builder("sure", ValueType.BOOLEAN)
                        .prompt("Sure?")
                        .build())
                .build();

        assertThat(((ParsedArguments) parse(command, List.of(), "y")).find("sure", Boolean.class))
                .contains(true);
        assertThat(((ParsedArguments) parse(command, List.of(), "N")).find("sure", Boolean.class))
                .contains(false);
    }

    private Outcome parse(Command command, List<String> line, String... answers) {
        Iterator<String> next = List.of(answers).iterator();
        return command.parse(line, Inputs.of(Map.of()).withPrompter((question, secret, complaint) -> {
            shown.addAll(complaint == null ? List.of() : List.of(complaint));
            shown.add(question + (secret ? "(hidden)" : ""));
            return next.hasNext() ? next.next() : null;
        }));
    }
}
