package dev.cliparser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.annotation.RecordCommand;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Loading classes is most of what a first parse costs, so their number has a budget. */
class ColdStartTest {
    /** Raise it only for a class that every parse needs. */
    private static final int BUDGET = 58;

    /** The same for a parse into a record. */
    private static final int RECORD_BUDGET = 88;

    private static final Pattern LOADED = Pattern.compile("(dev\\.cliparser\\.\\S+) source:");

    /** A small program with a flag, a number that has a default, and a list of positional arguments. */
    public static final class Program {
        public static void main(String[] args) {
            Option<Boolean> verbose =
                    Option.builder("verbose", ValueType.BOOLEAN).names("-v").build();
            Option<Integer> jobs =
                    Option.builder("jobs", ValueType.INT).defaultValue("1").build();
            Argument<List<String>> files = Argument.builder("file").multiple().build();
            ParsedArguments parsed = Command.builder("app")
                    .option(verbose)
                    .option(jobs)
                    .argument(files)
                    .build()
                    .parseOrExit(args);
            System.out.println(List.of(parsed.get(verbose), parsed.get(jobs), parsed.get(files)));
        }
    }

    /** The same program as a record. */
    @CliCommand(name = "app")
    public record RecordProgram(
            @CliOption(names = "-v") boolean verbose,
            @CliOption(defaultValue = "1") int jobs,
            @CliArgument List<String> files) {
        public static void main(String[] args) {
            RecordProgram parsed = RecordCommand.of(RecordProgram.class).parseOrExit(args);
            System.out.println(List.of(parsed.verbose, parsed.jobs, parsed.files));
        }
    }

    /** A record with a subcommand, and a value type that might have been a data class. */
    @CliCommand
    public record WithRecords(Optional<Version> since, Action action) {
        sealed interface Action {}

        record Go() implements Action {}

        public static final class Version {
            public Version(String text) {}
        }

        public static void main(String[] args) {
            System.out.println(
                    RecordCommand.of(WithRecords.class).parseOrExit(args).action());
        }
    }

    @Test
    void javaRecordsLoadNothingForKotlin() throws Exception {
        assertThat(classesLoadedBy(WithRecords.class, "go"))
                .contains("Go[]")
                .doesNotContainPattern("kotlin\\.|\\.Kotlin");
    }

    private static String classesLoadedBy(Class<?> main, String... args) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(
                List.of(java, "-Xlog:class+load", "-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(args));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void aSuccessfulParseLoadsFewClasses() throws Exception {
        assertWithinBudget(Program.class, BUDGET);
    }

    @Test
    void aSuccessfulParseIntoARecordLoadsFewClasses() throws Exception {
        assertWithinBudget(RecordProgram.class, RECORD_BUDGET);
    }

    private static void assertWithinBudget(Class<?> main, int budget) throws Exception {
        String output = classesLoadedBy(main, "-v", "--jobs=4", "a", "b");

        assertThat(output).contains("[true, 4, [a, b]]");

        List<String> loaded = LOADED.matcher(output)
                .results()
                .map(match -> match.group(1))
                .filter(name -> !name.startsWith(ColdStartTest.class.getName()))
                .toList();
        assertThat(loaded).contains(Command.class.getName()).hasSizeLessThanOrEqualTo(budget);
        assertThat(output.substring(output.indexOf(main.getName())))
                .as("what reflection on annotations or generic types, or a search for a resource, would load")
                .doesNotContain("AnnotationParser", "SignatureParser", "SystemModuleFinders$SystemModuleReader");
    }
}
