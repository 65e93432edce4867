package dev.cliparser;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Loading classes is most of what a first parse costs, so their number has a budget. */
class ColdStartTest {
    /** Raise it only for a class that every parse needs. */
    private static final int BUDGET = 58;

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

    @Test
    void aSuccessfulParseLoadsFewClasses() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        Process process = new ProcessBuilder(
                        java, "-Xlog:class+load", "-cp", classPath, Program.class.getName(), "-v", "--jobs=4", "a", "b")
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output).contains("[true, 4, [a, b]]");

        List<String> loaded = LOADED.matcher(output)
                .results()
                .map(match -> match.group(1))
                .filter(name -> !name.startsWith(ColdStartTest.class.getName()))
                .toList();
        assertThat(loaded).contains(Command.class.getName()).hasSizeLessThanOrEqualTo(BUDGET);
    }
}
