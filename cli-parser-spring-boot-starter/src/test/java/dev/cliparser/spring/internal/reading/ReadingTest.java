package dev.cliparser.spring.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.cliparser.Completer;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Secret;
import dev.cliparser.Source;
import dev.cliparser.Values;
import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.internal.terminal.TerminalPrompter;
import dev.cliparser.spring.CliApplication;
import dev.cliparser.spring.CliExitException;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.fixtures.Apps;
import dev.cliparser.spring.fixtures.Fork;
import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;

/** What the seeded {@code AgreementTest} does not reach. */
class ReadingTest {
    private static final String CONFIG = "--spring.config.additional-location=";

    @TempDir
    Path folder;

    @CliCommand(name = "acme")
    record Acme(@CliArgument(property = "acme.project") String project, Optional<Action> action) {}

    sealed interface Action {}

    @CliCommand(properties = "spring.profiles.active=building")
    record Build() implements Action {}

    @EnableCli(Acme.class)
    static class Projects {}

    @ParameterizedTest
    @CsvSource({"acme.project=web, web, building", "other=x, build, default"})
    void theConfigFilesTellASubcommandFromAValue(String config, String project, String profile) throws IOException {
        Files.writeString(folder.resolve("application.properties"), config);

        try (ConfigurableApplicationContext context = Apps.of(Projects.class).run(CONFIG + folder.toUri(), "build")) {
            assertThat(context.getBean(Acme.class).project()).isEqualTo(project);
            assertThat(context.getEnvironment().matchesProfiles(profile)).isTrue();
        }
    }

    static final class Zones implements Completer {
        @Override
        public List<String> complete(String start, Values values) {
            System.out.println("noise");
            LoggerFactory.getLogger(Zones.class).error("logged");
            if (start.equals("fail")) {
                throw new IllegalStateException(
                        "no network for " + values.get("token", Secret.class).reveal());
            }
            return List.of(start + "-" + values.get(start, String.class));
        }
    }

    @CliCommand(name = "cloud")
    record Cloud(
            @CliOption(property = "cloud.region", defaultValue = "us")
            String region,

            @CliOption(defaultValue = "small") String size,
            Optional<Secret> token,
            @CliOption(completer = Zones.class) Optional<String> zone) {}

    @EnableCli(Cloud.class)
    @CliTool
    static class Tool {
        public static void main(String[] args) {
            CliApplication.run(Tool.class, args);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "size: big, size, size-big, false",
        "region: eu, region, region-eu, false",
        "size: big, region, region-configured, true"
    })
    void bootStartsForACompleterOnlyIfItReadsAnUnsetProperty(
            String settings, String key, String candidate, boolean boots) throws IOException {
        Path file = Files.writeString(folder.resolve("settings.yml"), settings);
        Files.writeString(folder.resolve("application.properties"), "cloud.region=configured");

        CliExitException exit = catchThrowableOfType(
                CliExitException.class,
                () -> CliApplication.run(
                        Tool.class, "--cli.complete", CONFIG + folder.toUri(), "--config=" + file, "--zone", key));

        assertThat(exit).hasMessageStartingWith(candidate + "\n");
        assertThat(Arrays.toString(exit.getStackTrace()).contains("SpringApplication.run"))
                .isEqualTo(boots);
    }

    @Test
    void onlyCandidatesReachTheShell() throws Exception {
        Fork good = Fork.run(folder, Tool.class, "--cli.complete", "--zone", "size");
        Fork failed = Fork.run(folder, Tool.class, "--cli.complete", "--token=hunter2", "--zone", "fail");

        assertThat(good.out()).isEqualTo("size-small\n");
        assertThat(good.err()).contains("noise", "logged");
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err())
                .contains("cloud: the completer of --zone failed: java.lang.IllegalStateException: no network for ***");
    }

    @CliCommand(name = "login")
    record Login(@CliOption(prompt = "PIN") String pin) {}

    @EnableCli(Login.class)
    static class Prompting {
        public static void main(String[] args) {
            CliTestResult result = CliTester.of(Prompting.class).run();
            System.out.println("terminal " + (TerminalPrompter.console() != null) + ", status " + result.status());
        }
    }

    @Test
    void theTesterNeverAsksOnTheRealTerminal() throws Exception {
        Path script = Path.of("/usr/bin/script");
        Assumptions.assumeTrue(Boolean.getBoolean("require.tools") || (OS.LINUX.isCurrentOs() && Files.exists(script)));
        Path out = folder.resolve("out");
        ProcessBuilder builder = new ProcessBuilder(script.toString(), "-qec", "\"$JAVA\" \"$MAIN\"", "/dev/null");
        builder.environment()
                .putAll(Map.of(
                        "JAVA", System.getProperty("java.home") + "/bin/java",
                        "MAIN", Prompting.class.getName(),
                        "CLASSPATH", System.getProperty("java.class.path")));
        Process process =
                builder.redirectErrorStream(true).redirectOutput(out.toFile()).start();
        try {
            assertThat(process.waitFor(1, TimeUnit.MINUTES)).as("ended").isTrue();
            assertThat(Files.readString(out))
                    .contains("terminal true, status 2")
                    .doesNotContain("PIN");
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void helpAfterAMistypedCommandSaysSo() {
        CliTestResult run = CliTester.of(Orders.class).run("biuld", "--help");

        assertThat(run.status()).isZero();
        assertThat(run.out()).startsWith("Usage: orders");
        assertThat(run.err()).isEqualTo("orders: unknown command 'biuld'. Did you mean 'build'?\n");
        assertThat(CliTester.of(Orders.class).run("build", "--help").err()).isEmpty();
    }

    @CliCommand(name = "orders")
    record OrderOptions(Action action) {}

    @EnableCli(OrderOptions.class)
    static class Orders {}

    /** An application's own defaults, and those that a library adds while the config files load, are kept. */
    @Test
    void takingBackTheOptionsDefaultsLeavesTheOthers() {
        SpringApplication application = new SpringApplication(Defaults.class);
        application.setDefaultProperties(Map.of("own", "1"));
        application.addListeners(new AddsDefault());

        try (ConfigurableApplicationContext context = application.run()) {
            assertThat(Stream.of("own", "library", "cloud.region").map(context.getEnvironment()::getProperty))
                    .containsExactly("1", "2", "us");
            assertThat(context.getBean(ParsedArguments.class).source("region")).isEqualTo(Source.DEFAULT);
        }
    }

    @EnableCli(Cloud.class)
    static class Defaults {}

    @Order(Ordered.HIGHEST_PRECEDENCE + 5)
    static class AddsDefault implements ApplicationListener<ApplicationEnvironmentPreparedEvent> {
        @Override
        public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
            PropertySource<?> defaults =
                    event.getEnvironment().getPropertySources().get("defaultProperties");
            ((MapPropertySource) defaults).getSource().put("library", "2");
        }
    }
}
