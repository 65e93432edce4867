package dev.cliparser.annotation;

import static dev.cliparser.annotation.CommandLines.mistakes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.Exists;
import java.io.FileWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RecordErrorsTest {
    private static void assertMistakes(Class<?> type, String... locationsAndWords) {
        List<String> mistakes = mistakes(() -> RecordCommand.of(type));
        assertThat(mistakes).hasSize(locationsAndWords.length / 2);
        for (int i = 0; i < locationsAndWords.length; i += 2) {
            String location = locationsAndWords[i] + ": ";
            String words = locationsAndWords[i + 1];
            assertThat(mistakes)
                    .anySatisfy(
                            mistake -> assertThat(mistake).startsWith(location).contains(words));
        }
    }

    @CliCommand
    @SuppressWarnings("ArrayRecordComponent")
    record Types(
            @CliOption(min = "1") Thread.UncaughtExceptionHandler handler,
            FileWriter out,
            List<List<String>> rows,
            Map<Runnable, String> byTask,
            char[] password,
            @CliOption(type = "cuont") int verbose,
            @CliOption(type = "size") int limit,
            @CliOption(converter = ComponentsTest.Hex.class) String salt,
            @CliOption(requires = "handler") boolean fine) {}

    @Test
    void typesThatCannotBeFilled() {
        assertMistakes(
                Types.class,
                "Types.handler",
                "no text can be converted",
                "Types.out",
                "FileWriter",
                "Types.rows",
                "converted to List",
                "Types.byTask",
                "keys of this map",
                "Types.password",
                "Use Secret",
                "Types.verbose",
                "Did you mean 'count'?",
                "Types.limit",
                "gives Long",
                "Types.salt",
                "Hex makes byte[]");
    }

    @CliCommand(properties = "port")
    record Keys(
            @CliOption(required = false) String a,
            @CliOption(separator = ",") String b,
            @CliOption(map = true) List<String> c,
            @CliOption(arity = "two") List<String> d,
            @CliOption(arity = "0..1") String e,
            @CliOption @CliArgument String f,
            @CliOption(match = @CliMatch("letters")) String g,

            @CliOption(exists = {Exists.FILE, Exists.DIRECTORY})
            Path h) {}

    @Test
    void keysThatContradictTheComponent() {
        assertMistakes(
                Keys.class,
                "Keys",
                "name=value",
                "Keys.a",
                "could be null",
                "Keys.b",
                "'separator' gives several",
                "Keys.c",
                "a Map",
                "Keys.d",
                "no range",
                "Keys.e",
                "without a value",
                "Keys.f",
                "not both",
                "Keys.g",
                "no match 'letters'",
                "Keys.h",
                "one value");
    }

    @CliCommand
    record Checked(
            Object thing, @CliOption(defaultValue = "many") int count, Task action) {
        sealed interface Task {}

        record Run(@CliOption(requires = "nothing") boolean fast) implements Task {}
    }

    @Test
    void mistakesInTheModelAreTracedToTheirComponents() {
        assertMistakes(Checked.class, "Checked.thing", "Object", "Checked.count", "many", "Run.fast", "nothing");
    }

    record Loop(int n, Loop next) {}

    record Pair(int a, int b) {}

    @CliCommand
    record Lone(int c, int d) {}

    @CliCommand(chain = true)
    record Nesting(Loop loop, Optional<Pair> pair, Lone lone, Action action, Action again) {
        sealed interface Action {}

        record Go() implements Action {}

        static final class Stop implements Action {}
    }

    @Test
    void recordsThatCannotNestThatWay() {
        assertMistakes(
                Nesting.class,
                "Loop.next",
                "holds itself",
                "Nesting.pair",
                "plain record",
                "Nesting.lone",
                "sealed interface",
                "Nesting.action",
                "Stop is not a record",
                "Nesting.action",
                "List<Action>",
                "Nesting.again",
                "Stop is not a record",
                "Nesting.again",
                "only one");
    }

    @Test
    void theRootMustBeAnAnnotatedRecord() {
        assertMistakes(Pair.class, "Pair", "Add @CliCommand");
        assertMistakes(String.class, "String", "not a record");
    }

    interface Open {}

    sealed interface Closed {}

    non-sealed interface Reopened extends Closed {}

    @CliCommand
    record Unsealed(Optional<Open> action, @CliGroup Open choice, Closed nested) {}

    record UnsealedView(Open action) {}

    @Test
    void anInterfaceThatIsNotSealedIsToldSo() {
        Command app = Command.builder("app").command(Command.builder("go")).build();

        assertMistakes(
                Unsealed.class,
                "Unsealed.action",
                "Open is an interface that is not sealed. For subcommands, declare it 'sealed'",
                "Unsealed.choice",
                "Open is an interface that is not sealed",
                "Unsealed.nested",
                "Reopened is an interface that is not sealed");
        assertThat(mistakes(() -> RecordBinder.of(UnsealedView.class, app)))
                .singleElement()
                .asString()
                .contains("Open is an interface that is not sealed");
    }

    record Size(int width, int a) {}

    @CliCommand
    record Clash(Pair pair, Size size) {}

    @Test
    void aKeyThatTwoSetsShareIsTracedToTheSecond() {
        assertThat(mistakes(() -> RecordCommand.of(Clash.class)))
                .isNotEmpty()
                .allMatch(line -> line.startsWith("Size.a: "));
    }
}
