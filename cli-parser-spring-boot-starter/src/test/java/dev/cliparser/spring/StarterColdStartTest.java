package dev.cliparser.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.annotation.CliCommand;
import dev.cliparser.spring.fixtures.Fork;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.SpringBootVersion;

/** Loading classes is most of what the starter adds to a start, so their number has a budget. */
class StarterColdStartTest {
    private static final Pattern OURS = Pattern.compile("(dev\\.cliparser\\.\\S+) source:");

    @TempDir
    Path folder;

    @CliCommand(name = "greet")
    record Greet(String name) {}

    @EnableCli(Greet.class)
    static class App {
        public static void main(String[] args) {
            CliApplication.run(App.class, args);
        }
    }

    /** Raise a budget only for a class that every such run needs. */
    @ParameterizedTest
    @CsvSource({"--name=Ann, 199, true", "--help, 161, false", "--nmae, 163, false"})
    void aRunLoadsFewClasses(String argument, int budget, boolean startsBoot) throws Exception {
        String log = Fork.run(folder, Map.of(), List.of(), "-Xlog:class+load", App.class.getName(), argument)
                .out();

        assertThat(OURS.matcher(log)
                        .results()
                        .map(match -> match.group(1))
                        .filter(name -> !name.contains("ColdStartTest")))
                .contains(CliApplication.class.getName())
                .hasSizeLessThanOrEqualTo(budget);
        assertThat(log.contains("SpringApplication source:")).isEqualTo(startsBoot);
        assertThat(log.contains("$$Lambda")).as("bootstraps a lambda").isEqualTo(startsBoot);
    }

    /** The build runs all tests on both lines of Boot, by exchanging the jars. */
    @Test
    void bootIsTheOneThatTheBuildMeans() {
        assertThat(SpringBootVersion.getVersion()).startsWith(System.getProperty("boot.version", ""));
    }
}
