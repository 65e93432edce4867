package dev.cliparser.completion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.Outcome;
import dev.cliparser.completion.Shells.Line;
import dev.cliparser.help.HelpFormatter;
import dev.cliparser.help.Manual;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AnyDefinitionPropertiesTest {
    private static final List<String> STARTS = List.of("", "-", "/", "+");

    @Property(seed = "1", tries = 500)
    void whatBuildsHasHelpManualsAndScripts(@ForAll Random random) {
        Command root = Definitions.draw(random);
        HelpFormatter formatter = HelpFormatter.standard().withWidth(1 + random.nextInt(100));
        List<String> texts = new ArrayList<>(List.of(formatter.manual(root), Manual.man(root), Manual.markdown(root)));
        visible(root).forEach(command -> texts.add(formatter.help(command)));
        Stream.of(Shell.values()).forEach(shell -> texts.add(Completion.script(root, shell)));

        assertThat(texts).allSatisfy(text -> assertThat(text).contains("tool").doesNotContain("\u001b"));
        // Where "/" is no prefix, /zzz in a synopsis is a literal word.
        if (root.syntax().prefixes().contains("/")) {
            assertThat(texts).noneMatch(text -> text.contains(Definitions.HIDDEN));
        }
    }

    @Property(seed = "2", tries = 1000)
    void theParserAcceptsWhatIsOffered(@ForAll Random random) {
        Command root = Definitions.draw(random);
        for (Line line : lines(root, random)) {
            for (String candidate : Completion.candidates(root, line.words())) {
                List<String> words = with(line.words().subList(0, line.words().size() - 1), candidate);
                List<String> errors = Acceptance.errors(root, words);
                assertThat(errors.isEmpty() || canBeFinished(root, words, 3))
                        .as(() -> words + ": " + errors + "\n"
                                + HelpFormatter.standard().manual(root))
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aShellOffersWhatJavaDoes(Shell shell, @TempDir Path folder) throws Exception {
        Random random = new Random(3);
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < 15; i++) {
            lines.addAll(lines(Definitions.draw(random), random));
        }
        List<List<String>> offers = Shells.offers(shell, lines, folder);

        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            assertThat(offers.get(i))
                    .as(() -> line + " for\n" + HelpFormatter.standard().manual(line.command()))
                    .containsExactlyInAnyOrderElementsOf(Completion.candidates(line.command(), line.words()));
        }
    }

    /** The parser reports the closest fit of a synopsis, so it may reject the first half of a line that it accepts. */
    private static boolean canBeFinished(Command root, List<String> words, int steps) {
        return steps > 0
                && Completion.candidates(root, with(words, "")).stream()
                        .map(candidate -> with(words, candidate))
                        .anyMatch(longer -> Acceptance.mayGoOn(root, longer) || canBeFinished(root, longer, steps - 1));
    }

    /** The lines at which a user could press Tab while writing one command line that the parser accepts. */
    private static List<Line> lines(Command root, Random random) {
        List<Line> lines = new ArrayList<>();
        List<String> words = List.of();
        for (int step = 0; step < 6; step++) {
            List<String> offered = new ArrayList<>(List.of("--"));
            for (String start : STARTS) {
                lines.add(new Line(root, with(words, start)));
                offered.addAll(Completion.candidates(root, with(words, start)));
            }
            String first = offered.get(random.nextInt(offered.size()));
            String second = offered.get(random.nextInt(offered.size()));
            List<String> plain = with(words, first);
            // The same abbreviated, in another letter case, or in a cluster. It stays if the parser reads it alike.
            String varied = first.substring(0, 1 + random.nextInt(first.length()));
            if (random.nextBoolean()) {
                varied = first.toUpperCase(Locale.ROOT);
            } else if (first.length() == 2 && second.length() == 2) {
                varied = first + second.substring(1);
                plain = with(plain, second);
            }
            lines.add(new Line(root, with(words, varied)));
            lines.add(new Line(
                    root, with(words, varied + root.syntax().separators().get(0))));
            boolean alike = reading(root, with(words, varied)).equals(reading(root, plain));
            List<String> next = with(words, alike ? varied : first);
            words = Acceptance.mayGoOn(root, next) ? next : words;
        }
        return lines.stream().distinct().toList();
    }

    /** The commands entered, the parameters given and the errors. */
    private static List<Object> reading(Command root, List<String> words) {
        Outcome outcome = root.parse(words, Map.of());
        return List.of(
                outcome.text(),
                outcome.command(),
                outcome.analysis().matches().stream()
                        .map(use -> use.parameter() + use.texts())
                        .toList());
    }

    private static List<String> with(List<String> words, String last) {
        return Stream.concat(words.stream(), Stream.of(last)).toList();
    }

    private static Stream<Command> visible(Command command) {
        return command.hidden()
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(command), command.commands().stream().flatMap(AnyDefinitionPropertiesTest::visible));
    }
}
