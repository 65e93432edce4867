package dev.cliparser.spring.agreement;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.spring.CliExitException;
import dev.cliparser.spring.agreement.Scenario.Setting;
import dev.cliparser.spring.agreement.Scenario.Twist;
import dev.cliparser.spring.fixtures.Fork;
import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * {@code SpringApplication}, {@code CliApplication} and {@code CliTester} give the same status, output, values and
 * properties, and {@code --cli.explain} and a completer see those values. {@link Scenario} knows what is right.
 */
class AgreementTest {
    private static final int SCENARIOS = Integer.getInteger("agreement.scenarios", 60);

    @TempDir
    Path folder;

    /** They run in one other JVM, since only a new process can be given variables. */
    @Test
    void allWaysToRunAgree() throws Exception {
        Fork run = Fork.run(
                folder,
                Scenario.variables(folder),
                List.of(),
                AgreementTest.class.getName(),
                folder.toString(),
                String.valueOf(SCENARIOS));

        assertThat(run).isEqualTo(new Fork(0, "checked " + SCENARIOS + System.lineSeparator(), ""));
    }

    @ParameterizedTest
    @ValueSource(longs = {1001, 1002, 1003, 1004, 1005, 1006})
    void soDoRealProcesses(long seed) throws Exception {
        Scenario scenario = new Scenario(seed, folder);
        List<String> launch = new ArrayList<>();
        scenario.prepare().forEach((name, value) -> launch.add("-D" + name + "=" + value));
        launch.add(ScenarioApp.class.getName());
        launch.addAll(scenario.arguments());
        Map<String, String> variables = Scenario.variables(folder);

        Fork bySpring = Fork.run(folder, variables, List.of(), launch.toArray(String[]::new));
        launch.add(0, "-Dagree.early=true");

        checkRun(scenario, bySpring);
        assertThat(Fork.run(folder, variables, List.of(), launch.toArray(String[]::new)))
                .isEqualTo(bySpring);
    }

    public static void main(String[] args) throws Exception {
        int scenarios = Integer.parseInt(args[1]);
        for (int seed = 0; seed < scenarios; seed++) {
            Scenario scenario = new Scenario(seed, Path.of(args[0]));
            Map<String, String> system = scenario.prepare();
            System.getProperties().putAll(system);
            try {
                check(scenario);
            } catch (AssertionError wrong) {
                System.err.println(scenario + "\n" + wrong.getMessage());
            }
            System.getProperties().keySet().removeAll(system.keySet());
        }
        System.out.println("checked " + scenarios);
    }

    private static void check(Scenario scenario) {
        checkRun(scenario, inEachWay(scenario, scenario.arguments()));
        if (scenario.twist == Twist.NONE && scenario.expectedStatus() == 0) {
            String json = inEachWay(scenario, join(List.of("--cli.explain=json"), scenario.arguments()))
                    .out();
            for (Setting setting : scenario.settings) {
                String value = scenario.expectedValue(setting);
                assertThat(json)
                        .contains('"' + setting.key() + "\": "
                                + (value == null ? "null" : '"' + value.replace("\\", "\\\\") + '"'));
            }
            List<String> tab = join(List.of("--cli.complete"), join(scenario.arguments(), List.of("--probe", "")));
            assertThat(inEachWay(scenario, tab)).isEqualTo(new Fork(0, expectedValues(scenario) + "\n", ""));
        }
    }

    private static void checkRun(Scenario scenario, Fork run) {
        assertThat(run.status()).as("%s", run).isEqualTo(scenario.expectedStatus());
        if (scenario.twist == Twist.HELP) {
            assertThat(run.out()).startsWith("Usage: agree ").contains(" " + scenario.command + " [options]");
        } else if (run.status() != 0) {
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).contains("Try 'agree ");
        } else {
            String properties = scenario.settings.stream()
                    .map(setting -> (setting.linked() ? scenario.expectedValue(setting) : null) + "\n")
                    .collect(Collectors.joining());
            assertThat(run.out()).isEqualTo(scenario.command + " " + expectedValues(scenario) + "\n" + properties);
            assertThat(run.err()).isEqualToIgnoringNewLines("callback");
        }
    }

    private static String expectedValues(Scenario scenario) {
        return scenario.settings.stream()
                .map(setting -> String.valueOf(scenario.expectedValue(setting)))
                .collect(Collectors.joining(" "));
    }

    private static Fork inEachWay(Scenario scenario, List<String> arguments) {
        String[] args = arguments.toArray(String[]::new);
        CliTester tester = CliTester.of(ScenarioApp.class);
        for (Map.Entry<String, String> variable :
                Scenario.variables(scenario.folder).entrySet()) {
            tester = tester.env(variable.getKey(), variable.getValue());
        }
        ScenarioApp.DEFINITIONS.set(0);
        CliTestResult tested = tester.run(args);
        Fork bySpring = byMain(false, args);

        assertThat(new Fork(tested.status(), tested.out(), tested.err()))
                .as("CliTester %s", arguments)
                .isEqualTo(bySpring);
        assertThat(byMain(true, args)).as("CliApplication %s", arguments).isEqualTo(bySpring);
        assertThat(ScenarioApp.DEFINITIONS).as("definitions in three runs").hasValue(3);
        return bySpring;
    }

    private static Fork byMain(boolean early, String[] args) {
        PrintStream realOut = System.out;
        PrintStream realErr = System.err;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        System.setProperty("agree.early", String.valueOf(early));
        System.setOut(new PrintStream(out, true, UTF_8));
        System.setErr(new PrintStream(err, true, UTF_8));
        try {
            ScenarioApp.main(args.clone());
            throw new AssertionError("A tool ends its run");
        } catch (CliExitException exit) {
            return new Fork(exit.getExitCode(), out.toString(UTF_8), err.toString(UTF_8));
        } finally {
            System.setOut(realOut);
            System.setErr(realErr);
        }
    }

    private static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
