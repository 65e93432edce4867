package dev.cliparser.completion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.ValueType;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CandidatesTest {
    private final Command command = Tool.command();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                      | remote upstream run exec ship help
            --v                     | --verbose --vault
            --no                    | --no-verbose
            'remote add --'         | --region --verbose --no-verbose --help
            'upstream '             | mine list add help
            'remote --sort age '    | mine
            'help '                 | remote upstream run exec ship
            'help remote '          | list add
            '--region remote ru'    | run
            '--color ru'            | run
            '--pair left '          | left right
            '-vm '                  | fast slow
            -vms                    | -vmslow
            --tags=red,             | --tags=red,red --tags=red,green
            '--vault '              | ''
            '--lines '              | only
            'plugh '                | ''
            'run build '            | jar
            'run build jar '        | clean build
            'exec sh -'             | ''
            'remote add -- -'       | ''
            'ship '                 | argo new
            'ship argo '            | move
            '--region us --zone '   | us-1 local
            --zone=e                | --zone=eu-1
            '--broken '             | ''
            """)
    void offers(String line, String expected) {
        assertThat(String.join(" ", Completion.candidates(command, List.of(line.split(" ", -1)))))
                .isEqualTo(expected);
    }

    @Test
    void aCommandMayFollowAnArgumentThatTheEnvironmentCanGive() {
        Command ship = Command.builder("ship")
                .argument(Argument.builder("project").env("PROJECT").build())
                .command(Command.builder("send"))
                .build();
        assertThat(Completion.candidates(ship, List.of("s"))).containsExactly("send");
        assertThat(Completion.candidates(ship, List.of("p", "s"))).containsExactly("send");
    }

    @Test
    void answersOnlyARequest() {
        assertThat(Completion.answer(command, List.of("--cli.complete", "--zone", "")))
                .isEqualTo("eu-1\nlocal\n");
        assertThat(Completion.answer(command, List.of("--cli.complete"))).startsWith("remote\n");
        assertThat(Completion.answer(command, List.of("run", "--cli.complete"))).isNull();
        assertThat(Completion.answer(command, List.of())).isNull();
    }

    @ParameterizedTest
    @EnumSource
    void aSynopsisMayNameTheVersionBesideASimilarOption(Shell shell) {
        Command command = Command.builder("tool")
                .version("1")
                .option(Option.builder("verbose", ValueType.BOOLEAN).names("-v").build())
                .synopsis("-v | -V")
                .build();

        assertThat(Completion.script(command, shell)).contains("'-v'", "'-V'");
        assertThat(Completion.candidates(command, List.of("-"))).contains("-v", "-V");
    }

    @ParameterizedTest
    @EnumSource
    void aScriptHoldsNothingHiddenOrSecret(Shell shell) {
        assertThat(Completion.script(command, shell)).contains("--vault").doesNotContain("xyzzy", "plugh", "hunter2");
    }
}
