package dev.cliparser.spring.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.cliparser.Option;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Secret;
import dev.cliparser.Source;
import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.annotation.CliSyntax;
import dev.cliparser.internal.terminal.TerminalPrompter;
import dev.cliparser.spring.CliApplication;
import dev.cliparser.spring.CliAutoConfiguration;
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
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.event.EventListener;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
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

    @CliCommand(name = "cloud")
    record Cloud(
            @CliOption(property = "cloud.region", defaultValue = "us")
            String region,

            @CliOption(defaultValue = "small") String size,
            Optional<Secret> token,

            @CliOption(completer = CompleterTest.Zones.class)
            Optional<String> zone) {}

    @EnableCli(Cloud.class)
    @CliTool
    static class Tool {
        public static void main(String[] args) {
            CliApplication.run(Tool.class, args);
        }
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

    @CliCommand(properties = "spring.profiles.active=deploying")
    record Deploy() implements Step {}

    record Plan() implements Step {}

    sealed interface Step {}

    @CliCommand(name = "ship")
    record Ship(@CliArgument(property = "ship.dir") String dir, Step step) {}

    @EnableCli(Ship.class)
    static class Shipping {}

    @ParameterizedTest
    @CsvSource({"plan deploy, other, plan", "deploy, dev, configured"})
    void theCommandThatRunsHasItsProfile(String arguments, String added, String dir) throws IOException {
        Files.writeString(folder.resolve("application-dev.properties"), "ship.dir=configured");
        SpringApplication application = new SpringApplication(Shipping.class);
        application.setAdditionalProfiles(added);

        try (ConfigurableApplicationContext context =
                application.run((CONFIG + folder.toUri() + " " + arguments).split(" ", -1))) {
            assertThat(context.getBean(Ship.class)).isEqualTo(new Ship(dir, new Deploy()));
            assertThat(context.getEnvironment().getActiveProfiles()).containsExactlyInAnyOrder(added, "deploying");
        }
    }

    @CliCommand(name = "get", syntax = @CliSyntax(argFiles = true))
    record Get(@CliArgument(property = "get.key") Optional<String> key) {}

    @EnableCli(Get.class)
    static class Getting {}

    @Test
    void anErrorsValuesCanBeRead() {
        CliExitException early =
                catchThrowableOfType(CliExitException.class, () -> CliApplication.run(Getting.class, "--bogus"));
        CliExitException late = Apps.of(Getting.class).with("get.key=k").exit("--bogus");

        assertThat(Stream.of(early, late)
                        .map(exit -> exit.outcome().analysis().commands().get(0).get("key", String.class)))
                .containsExactly(null, "k");
    }

    @Test
    void anArgumentFileCannotLetSpringsArgumentsInAgain() throws IOException {
        Path file = Files.writeString(folder.resolve("args"), "--cli.spring-arguments=true --db.url=other");

        assertThat(Apps.of(Getting.class)
                        .with("cli.spring-arguments=false")
                        .exit("@" + file)
                        .getExitCode())
                .isEqualTo(2);
    }

    @CliCommand(name = "log")
    record Log(@CliOption(property = "logging.level.root") Optional<String> level) {}

    @EnableCli(Log.class)
    @CliTool
    static class Logging {}

    @Test
    void aTestDoesNotTakeAToolsDefaultsForValues() {
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(CliAutoConfiguration.class))
                .withUserConfiguration(Logging.class)
                .run(context -> assertThat(context.getBean(Log.class).level()).isEmpty());
    }

    static class Failing implements CommandLineRunner {
        @Override
        public void run(String... args) {
            throw new IllegalStateException("no login for " + args[1]);
        }

        public static void main(String[] args) {
            new SpringApplicationBuilder(Tool.class).child(Failing.class).run(args);
        }
    }

    @Test
    void aChildContextsFailureHidesSecrets() throws Exception {
        assertThat(Fork.run(folder, Failing.class, "--token", "hunter2"))
                .isEqualTo(new Fork(1, "", "cloud: no login for ***\n"));
    }

    static class Again {
        SpringApplication application;

        @EventListener
        void keep(ApplicationReadyEvent event) {
            application = event.getSpringApplication();
        }

        @Bean
        static Option<String> name() {
            return Option.builder("name").build();
        }
    }

    @Test
    void theApplicationOfCliApplicationCanRunAgain() {
        try (ConfigurableApplicationContext first = CliApplication.run(Again.class, "--name=one");
                ConfigurableApplicationContext second =
                        first.getBean(Again.class).application.run("--name=two")) {
            assertThat(second.getBean(ParsedArguments.class).get("name", String.class))
                    .isEqualTo("two");
        }
    }

    @CliCommand(name = "rivals")
    record Rivals(
            @CliOption(property = "spring.profiles.active", conflicts = "fast")
            Optional<String> profile,

            @CliOption(property = "rivals.fast", conflicts = "safe")
            boolean fast,

            @CliOption(property = "rivals.safe") boolean safe) {}

    @EnableCli(Rivals.class)
    @CliTool
    static class Conflicting {
        @Bean
        CommandLineRunner show(Rivals rivals, Environment environment) {
            return args -> System.out.print(rivals + " " + List.of(environment.getActiveProfiles()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "profile: dev"})
    void theLoserOfAConflictLeavesNoTrace(String settings) throws IOException {
        Files.writeString(folder.resolve("application.properties"), "rivals.safe=true");
        Path file = Files.writeString(folder.resolve("settings.yml"), settings);

        assertThat(CliTester.of(Conflicting.class)
                        .run(CONFIG + folder.toUri(), "--config=" + file, "--rivals.fast=true")
                        .out())
                .isEqualTo(new Rivals(Optional.empty(), true, false) + " []");
    }
}
