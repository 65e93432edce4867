package dev.cliparser.spring.internal.tool;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.Secret;
import dev.cliparser.ValueType;
import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.CliFailureException;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.CliValue;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.fixtures.Apps;
import dev.cliparser.spring.fixtures.Fork;
import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.logging.LogFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.ExitCodeGenerator;
import org.springframework.boot.SpringApplication;
import org.springframework.context.annotation.Bean;

/** A tool's log, failures and end. The consumer project {@code tool} has pipes, signals and Log4j2. */
class ToolTest {
    @TempDir
    Path folder;

    @CliCommand(name = "job", version = "${build.version:dev}")
    record Job(@CliOption(global = true) Optional<Secret> token, Optional<Action> action) {}

    sealed interface Action {}

    record Log() implements Action {}

    record Fail(@CliArgument String how) implements Action {}

    record Grep(@CliOption(names = "-v") boolean invert) implements Action {}

    record Idle() implements Action {}

    @EnableCli(Job.class)
    @CliTool
    static class App {
        @CliHandler
        void log(Log log) {
            LogFactory.getLog(App.class).debug("debug");
            LogFactory.getLog(App.class).info("info");
            LogFactory.getLog(App.class).warn("warn");
            LogFactory.getLog("library").debug("library");
            System.out.println("result");
        }

        @CliHandler
        void grep(Grep grep) {
            System.out.println("inverted " + grep.invert());
        }

        @CliHandler
        void fail(Fail fail) throws Exception {
            switch (fail.how()) {
                case "nio" -> Files.readString(Path.of("in.csv"));
                case "io" -> new FileInputStream("in.csv").close();
                case "cause" -> throw new IllegalStateException("cannot load", new IOException("disk on fire"));
                case "unchecked" -> throw new UncheckedIOException(new AccessDeniedException("in.csv"));
                case "secret" -> throw new IllegalArgumentException("bad hunter2\u001b[0m\nx");
                case "own" -> throw new CliFailureException(3, "the backup is damaged");
                case "deep" -> fail(fail);
                default -> throw new NullPointerException("oops");
            }
        }

        public static void main(String[] args) {
            SpringApplication.run(App.class, args);
        }
    }

    private static CliTestResult run(Class<?> app, String line) {
        return CliTester.of(app).run(line.isEmpty() ? new String[0] : line.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({
        "log, warn",
        "log -v, info warn",
        "-vv log, debug info warn",
        "-vvv log, debug info warn library",
        "log -q, ''",
        "log -v -q, ''",
        "log -q -v, info warn"
    })
    void theLogIsOnStandardErrorAtTheChosenLevel(String line, String logged) {
        CliTestResult result = run(App.class, line);

        assertThat(result).returns("result\n", CliTestResult::out).returns(0, CliTestResult::status);
        assertThat(Pattern.compile("(?m)^[A-Z]+ \\S+: (debug|info|warn|library)$")
                        .matcher(result.err())
                        .results()
                        .map(found -> found.group(1)))
                .containsExactlyElementsOf(logged.isEmpty() ? List.of() : List.of(logged.split(" ", -1)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "nio | 1 | in.csv: No such file or directory",
                "io | 1 | in.csv: No such file or directory",
                "cause | 1 | cannot load: disk on fire",
                "unchecked | 1 | in.csv: Permission denied",
                "own | 3 | the backup is damaged",
                "deep | 1 | internal error, which is a bug in this program: java.lang.StackOverflowError. Run it again with -v to see the stack trace.",
                "bug | 1 | internal error, which is a bug in this program: java.lang.NullPointerException: oops. Run it again with -v to see the stack trace."
            })
    void aFailureIsOneLine(String how, int status, String line) {
        assertThat(run(App.class, "--token=hunter2 fail " + how))
                .returns("job: " + line + "\n", CliTestResult::err)
                .returns("", CliTestResult::out)
                .returns(status, CliTestResult::status);
    }

    @Test
    void furtherLinesAreIndentedAndOtherControlCharactersEscaped() {
        assertThat(run(App.class, "--token=hunter2 fail secret").err()).isEqualTo("job: bad ***\\u001b[0m\n  x\n");
    }

    @Test
    void theTraceComesOnRequestWithoutSecrets() {
        assertThat(run(App.class, "--token=hunter2 -v fail secret").err())
                .contains("\tat dev.cliparser")
                .doesNotContain("hunter2", "\u001b", "FailureReport");
    }

    @ParameterizedTest
    @ValueSource(strings = {"log", "fail own", "fail nio", "idle"})
    void aRealProcessShowsWhatTheTesterDoes(String line) throws Exception {
        CliTestResult tested = run(App.class, line);

        assertThat(Fork.run(folder, App.class, line.split(" ", -1)))
                .isEqualTo(new Fork(tested.status(), tested.out(), tested.err()));
    }

    @Test
    void anUnhandledCommandFailsAndAnIdleRootShowsHelp() {
        assertThat(run(App.class, "idle"))
                .returns(1, CliTestResult::status)
                .extracting(CliTestResult::err)
                .asString()
                .startsWith("job: nothing handles 'job idle'.");
        assertThat(run(App.class, ""))
                .returns(0, CliTestResult::status)
                .extracting(CliTestResult::out)
                .asString()
                .contains("Usage: job", "--verbose");
    }

    @Test
    void anOwnOptionTakesANameAwayInItsCommand() {
        assertThat(run(App.class, "grep -v"))
                .returns("inverted true\n", CliTestResult::out)
                .returns("", CliTestResult::err);
        assertThat(run(App.class, "grep --verbose").err()).contains("Started");
    }

    @CliTool(verbose = false, config = false)
    static class Bare {
        @Bean
        CommandLineRunner runner() {
            return args -> System.out.println("ran");
        }

        @Bean
        ExitCodeGenerator generator() {
            return () -> 5;
        }
    }

    @Test
    void itNeedsNoDefinitionAndGeneratorsDecideAfterARunner() {
        assertThat(run(Bare.class, "-q")).returns("ran\n", CliTestResult::out).returns(5, CliTestResult::status);
        assertThat(run(Bare.class, "--help").out()).contains("--quiet").doesNotContain("--verbose", "--config");
    }

    @CliTool
    static class OfBeans {
        @Bean
        static Command command() {
            return Command.builder("beans")
                    .synopsis("<file> [--force]")
                    .option(Option.builder("force", ValueType.BOOLEAN).build())
                    .argument(Argument.builder("file").build())
                    .build();
        }

        @Bean
        Object broken(@CliValue("file") String file) throws IOException {
            LogFactory.getLog(OfBeans.class).info("opening");
            return Files.readString(Path.of(file));
        }
    }

    @Test
    void beansCanDefineItAndStartupCanFail() {
        assertThat(run(OfBeans.class, "in.csv"))
                .returns("beans: in.csv: No such file or directory\n", CliTestResult::err)
                .returns(1, CliTestResult::status);
        assertThat(run(OfBeans.class, "in.csv -v").err()).contains("INFO ToolTest$OfBeans: opening");
    }

    @Test
    void aWrongDefinitionGoesToStandardError() {
        CliTestResult result = run(Bare.class, "--cli.schema=schemas/typo.yml");

        assertThat(result.err()).contains("schemas/typo.yml:2:");
        assertThat(result).returns("", CliTestResult::out).returns(1, CliTestResult::status);
    }

    @Test
    void theVariableDebugDoesNothing() {
        assertThat(CliTester.of(App.class)
                        .env("DEBUG", "1")
                        .env("TRACE", "1")
                        .run("log")
                        .err())
                .hasLineCount(1);
    }

    @Test
    void theVersionComesFromTheBuild() throws Exception {
        Path classes = folder.resolve("classes");
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF")).resolve("build-info.properties"),
                "build.version=2.5");

        assertThat(run(App.class, "--version").out()).isEqualTo("job dev\n");
        assertThat(Fork.run(folder, Map.of(), List.of(classes), App.class.getName(), "--version")
                        .out())
                .isEqualTo("job 2.5\n");
    }

    static class NoTool {
        @Bean
        CommandLineRunner runner() {
            return args -> {
                throw new CliFailureException(256, "no luck", new IOException());
            };
        }
    }

    @Test
    void theFailureExceptionWorksInAnyApplication() {
        CliTestResult result = run(NoTool.class, "--spring.application.name=plain");

        assertThat(result).returns("plain: no luck\n", CliTestResult::err).returns(1, CliTestResult::status);
        assertThat(result.out()).doesNotContain("\tat ");
    }

    @Test
    void theAuthorsLoggingFileWins() throws Exception {
        Path classes = Files.createDirectories(folder.resolve("classes"));
        Files.writeString(classes.resolve("logback-spring.xml"), """
                <configuration>
                  <appender name="CONSOLE" class="ch.qos.logback.core.ConsoleAppender">
                    <encoder><pattern>own %msg%n</pattern></encoder>
                  </appender>
                  <root level="info"><appender-ref ref="CONSOLE"/></root>
                </configuration>
                """);

        Fork run = Fork.run(folder, Map.of(), List.of(classes), App.class.getName(), "log");

        assertThat(run.out()).endsWith("own info\nown warn\nresult\n");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void keepAliveLeavesItRunning() {
        try (var context = Apps.of(App.class)
                .with("spring.main.keep-alive=true")
                .run("grep", "--config=src/test/resources/config/empty.yml")) {
            assertThat(context.isRunning()).isTrue();
        }
    }
}
