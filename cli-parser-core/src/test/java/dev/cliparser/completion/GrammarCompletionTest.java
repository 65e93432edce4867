package dev.cliparser.completion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.completion.Shells.Line;
import dev.cliparser.yaml.Schemas;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Completion follows the keys and patterns that change how a line is read. */
class GrammarCompletionTest {
    private static final Command COMMAND = Schemas.load("""
            name: tool
            syntax: {short-separators: []}
            arguments:
              repo: {suggestions: here}
            commands:
              init: {terminal: true}
              go:
                synopsis: "[<rev>] -- <paths>..."
                options:
                  lines: {names: -n, type: int, numeric: true, suggestions: ["10", "20"]}
                  exec: {until: END, suggestions: rm}
                  mark: {names: [-d, --mark], old-names: --sign, choices: {=x: With a sign., y: }}
                arguments:
                  rev: {suggestions: main}
                  paths: {suggestions: src, multiple: true}
            """);

    private static final List<String[]> CASES =
            """
            |init here
            r |init go help
            r go |main src
            r go -- |src
            r go main |src
            r go -5 m|main
            r go -n |10 20
            r go --exec -- --mark |rm
            r go --exec x END m|main
            r go --exec=x END --m|--mark
            r go -d=|-d=x
            r go --mark=|--mark==x --mark=y
            r go --s|
            r go --sign y m|main
            """.lines().map(line -> line.split("\\|", -1)).toList();

    private static final List<Line> LINES = CASES.stream()
            .map(each -> new Line(COMMAND, List.of(each[0].split(" ", -1))))
            .toList();

    @Test
    void inJava() {
        assertOffers(LINES.stream()
                .map(line -> Completion.candidates(COMMAND, line.words()))
                .toList());
    }

    @ParameterizedTest
    @EnumSource
    void inTheShells(Shell shell, @TempDir Path folder) throws Exception {
        assertOffers(Shells.offers(shell, LINES, folder));
    }

    private static void assertOffers(List<List<String>> offers) {
        for (int i = 0; i < CASES.size(); i++) {
            String expected = CASES.get(i)[1];
            assertThat(offers.get(i))
                    .as(CASES.get(i)[0])
                    .containsExactlyInAnyOrder(expected.isEmpty() ? new String[0] : expected.split(" ", -1));
        }
    }
}
