package dev.cliparser.completion;

import static dev.cliparser.yaml.Schemas.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import dev.cliparser.Command;
import dev.cliparser.completion.Shells.Line;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Runs one table of command lines through the parser, the Java completer and each shell. */
class AgreementTest {
    /** The choices below. Within a definition, each belongs to one parameter. */
    private static final List<String> CHOICES = List.of("fast", "red", "git", "jar", "age", "north");

    record Row(Line line, List<String> expected) {}

    /** In a line, {@code ^} is the cursor. The candidates follow it. */
    static final List<Row> ROWS = Stream.of(
                    rows("""
                            syntax: {abbreviations: true}
                            options:
                              color: {names: [--color, --colour], choices: [red]}
                              mode: {names: [--mode, -m], choices: [fast]}
                              cache: {type: boolean, names: [--cache, -c], negatable: true}
                              level: {names: -O, choices: [age], needs-separator: true}
                              maybe: {choices: [north], arity: 0..1}
                            commands:
                              remove: {aliases: [remv, rm], arguments: {kind: {choices: [git]}}}
                              hello: {arguments: {target: {choices: [jar]}}}
                            """, """
                            rem ^               git
                            r ^                 git
                            he ^                jar
                            help he ^
                            --col ^             red
                            --col=^             --col=red
                            --colo red r ^      git
                            --no-c r ^          git
                            -cm ^               fast
                            -cmf^               -cmfast
                            -cm=^               -cm=fast
                            -cO=^               -cO=age
                            -Oa^
                            -cc=no r ^          git
                            --mode --color=^
                            --maybe ^           north remove remv rm hello
                            --maybe rm ^        git
                            --maybe north r ^   git
                            """), rows("""
                            syntax: {prefixes: ["-", "/"], separators: [":", ":=", "="], ignore-case: true}
                            options:
                              mode: {names: [--mode, -m], choices: [fast]}
                              quiet: {type: boolean, names: -q}
                              odd: {names: "-x:y", choices: [red]}
                            commands:
                              Add: {arguments: {kind: {choices: [git]}}}
                            """, """
                            /mode ^             fast
                            /qm ^               fast
                            /mo^                /mode
                            --mo^               --mode
                            /mode:^             /mode:fast
                            /mode:=^            /mode:=fast
                            -x:y=^              -x:y=red
                            /MODE ^             fast
                            --Mode=^            --Mode=fast
                            /mode fast aDD ^    git
                            """), rows("""
                            options:
                              exec: {greedy: true}
                              pair: {greedy: true, arity: 2}
                              mode: {choices: [fast]}
                              both: {choices: [red], arity: 2, attached: true}
                              some: {choices: [age, north], match: {none-of: [north]}}
                            arguments:
                              kind: {choices: [git]}
                            """, """
                            --exec --mode ^     git
                            --exec -- --mode ^  fast
                            --exec --mode=^
                            --pair -- --mode ^  git
                            --pair=a --mode ^   git
                            --both=red ^        red
                            --some ^            age
                            """), rows("""
                            options:
                              mode: {choices: [fast]}
                            arguments:
                              kind: {choices: [git]}
                              flag: {greedy: true}
                              target: {choices: [jar]}
                            """, """
                            --mode ^            fast
                            git --mode ^        jar
                            git -x ^            jar
                            git --mo^
                            git -x --mode ^     fast
                            """), rows("""
                            syntax: {abbreviations: true}
                            default-command: list
                            chain: true
                            options:
                              mode: {choices: [fast]}
                              out: {}
                            commands:
                              list:
                                options: {more: {choices: [age]}}
                                arguments: {filter: {choices: [red], required: false}}
                              pack:
                                command-optional: true
                                commands:
                                  lib: {arguments: {target: {choices: [jar]}}}
                              exec:
                                options-first: true
                                synopsis: <program> <flag> to <way>
                                arguments: {program: {}, flag: {}, way: {choices: [north]}}
                            """, """
                            --mo ^              fast
                            --mor ^             age
                            --more=^            --more=age
                            --out --more ^      red list pack exec help
                            pack li ^           jar
                            exec sh -x t^       to
                            exec sh -- to ^     north
                            exec -- sh -x to ^  north
                            """))
            .flatMap(List::stream)
            .toList();

    @ParameterizedTest
    @FieldSource("ROWS")
    void theParserAcceptsWhatIsOfferedAndNoOtherChoice(Row row) {
        List<String> words = row.line().words();
        String current = words.get(words.size() - 1);
        Stream<String> others = IntStream.rangeClosed(0, current.length())
                .boxed()
                .flatMap(end -> CHOICES.stream().map(choice -> current.substring(0, end) + choice))
                .filter(word -> word.startsWith(current) && !row.expected().contains(word));

        assertThat(row.expected()).allMatch(word -> accepts(row.line(), word));
        assertThat(others).noneMatch(word -> accepts(row.line(), word) && isChoice(row.line(), word));
    }

    @ParameterizedTest
    @FieldSource("ROWS")
    void javaOffersIt(Row row) {
        assertThat(Completion.candidates(row.line().command(), row.line().words()))
                .containsExactlyInAnyOrderElementsOf(row.expected());
    }

    @ParameterizedTest
    @EnumSource
    void aShellOffersIt(Shell shell, @TempDir Path folder) throws Exception {
        List<List<String>> offers =
                Shells.offers(shell, ROWS.stream().map(Row::line).toList(), folder);

        assertSoftly(softly -> {
            for (int i = 0; i < ROWS.size(); i++) {
                softly.assertThat(offers.get(i))
                        .as("%s", ROWS.get(i).line())
                        .containsExactlyInAnyOrderElementsOf(ROWS.get(i).expected());
            }
        });
    }

    private static boolean accepts(Line line, String last) {
        return Acceptance.errors(line.command(), with(line, last)).isEmpty();
    }

    /** Whether the parser reads the word as a choice, and not as free text. */
    private static boolean isChoice(Line line, String last) {
        return !accepts(line, last + "x");
    }

    private static List<String> with(Line line, String last) {
        List<String> words = new ArrayList<>(line.words());
        words.set(words.size() - 1, last);
        return words;
    }

    private static List<Row> rows(String schema, String table) {
        Command command = load("name: tool\n" + schema);
        return table.lines()
                .map(row -> row.split("\\^ *", -1))
                .map(sides -> new Row(
                        new Line(command, List.of(sides[0].split(" ", -1))),
                        sides[1].isEmpty() ? List.of() : List.of(sides[1].split(" ", -1))))
                .toList();
    }
}
