package dev.cliparser.spring.internal.env;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Secret;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.CliApplication;
import dev.cliparser.spring.CliExitException;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.config.ConfigDataResourceNotFoundException;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;
import org.springframework.core.io.Resource;

/** What goes wrong between options, properties and config files. */
class PropertySourcesTest {
    @TempDir
    Path folder;

    @CliCommand(name = "db", version = "1")
    record Db(
            @CliOption(property = "app.password") Optional<Secret> password,
            @CliOption(property = "app.hosts") List<String> hosts,
            @CliOption(property = "app.hosts") List<String> replicas,

            @CliOption(names = "-v", arity = "0..1", implicit = "loud", property = "app.level")
            Optional<String> verbose,

            @CliOption(names = "-q", arity = "0..1", implicit = "quiet", property = "app.level")
            Optional<String> quiet,

            @CliOption(property = "spring.config.additional-location")
            Optional<String> config,

            @CliOption(property = "spring.profiles.active") Optional<String> profile) {}

    @EnableCli(Db.class)
    static class App {
        App(Db db) {}
    }

    @ParameterizedTest
    @CsvSource({"-v -q, quiet", "-q -v, loud"})
    void ofTwoOptionsWithOnePropertyTheLastOneGivenWins(String line, String level) {
        try (var context = Apps.of(App.class).run(line.split(" ", -1))) {
            assertThat(context.getEnvironment().getProperty("app.level")).isEqualTo(level);
        }
    }

    @Test
    void aLaterListReplacesAnEarlierOneInEitherForm() {
        try (var context = Apps.of(App.class).run("--replicas=x", "--hosts=a,b")) {
            assertThat(Binder.get(context.getEnvironment())
                            .bind("app.hosts", Bindable.listOf(String.class))
                            .get())
                    .containsExactly("a,b");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "app.password=${DB_PASSWORD} | placeholder ${DB_PASSWORD}, which is not set",
                "app.password=${A:${B}} | placeholder ${B}, which is not set",
                "app.hosts[0]=${HOST_1} | placeholder ${HOST_1}, which is not set",
                "app.hosts=a,${HOST_2} | placeholder ${HOST_2}, which is not set",
                "app.password=${app.password} | refer to each other"
            })
    void aPlaceholderThatIsNotSetIsNoValue(String property, String message) {
        assertThat(Apps.of(App.class).with(property).exit())
                .returns(2, CliExitException::getExitCode)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"Hello ${name}, Hello ${name}", "\\${name}, ${name}", "${name:x}, x"})
    void otherTextStaysText(String written, String value) {
        try (var context = Apps.of(App.class).with("app.password=" + written).run()) {
            assertThat(context.getBean(Db.class).password().orElseThrow().reveal())
                    .isEqualTo(value);
        }
    }

    @Test
    void aPlaceholderThatIsNotNeededIsNoError() {
        try (var context =
                Apps.of(App.class).with("app.password=${DB_PASSWORD}").run("--password=x")) {
            assertThat(context.getBean(Db.class).password().orElseThrow().reveal())
                    .isEqualTo("x");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "missing.yml, no such file",
        "broken.yml, line 2 is not valid YAML",
        "notes.txt, expected a file that ends in"
    })
    void aBadConfigFileIsTheOptionsUsageError(String file, String reason) throws IOException {
        Files.writeString(folder.resolve("broken.yml"), "a: 1\npassword: hunter2: x\n");
        Files.writeString(folder.resolve("notes.txt"), "");

        CliTestResult result = CliTester.of(App.class).run("--profile=fine", "--config=" + folder.resolve(file));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("for '--config': " + reason).doesNotContain("hunter2");
    }

    @Test
    void aBadProfileEndsWithoutATrace() throws Exception {
        Fork run = Fork.run(folder, Main.class, "--profile", "a b!");

        assertThat(run.err())
                .startsWith("db: invalid value 'a b!' for '--profile'")
                .doesNotContain("\tat ");
        assertThat(run).returns("", Fork::out).returns(2, Fork::status);
    }

    @Test
    void theApplicationsOwnMissingImportIsNotBlamedOnAnOption() {
        CliTestResult result = CliTester.of(App.class).run("--profile=fine", "--spring.config.import=missing.yml");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.failure()).containsInstanceOf(ConfigDataResourceNotFoundException.class);
    }

    @ParameterizedTest
    @CsvSource({"--help, Usage: db", "--version, db 1", "--cli.completion=fish, complete"})
    void helpDoesNotNeedTheConfigFiles(String argument, String text) {
        CliTestResult result = CliTester.of(App.class).run(argument, "--spring.config.import=missing.yml");

        assertThat(result.out()).contains(text);
        assertThat(result).returns("", CliTestResult::err).returns(0, CliTestResult::status);
    }

    @CliCommand(name = "cat")
    record Cat(Resource file) {}

    @EnableCli(Cat.class)
    static class CatApp {}

    @Test
    void anEmptyResourceIsNotTheCurrentFolder() {
        assertThat(Apps.of(CatApp.class).exit("--file=")).hasMessageContainingAll("invalid value", "it is empty");
    }

    static class Main {
        public static void main(String[] args) {
            CliApplication.run(App.class, args);
        }
    }

    @Test
    void aSettingInJsonHoldsForCliApplication() throws Exception {
        Map<String, String> env = Map.of("SPRING_APPLICATION_JSON", "{\"cli\": {\"usage-exit-code\": 64}}");

        assertThat(Fork.run(folder, env, List.of(), Main.class.getName(), "--bogus")
                        .status())
                .isEqualTo(64);
    }

    static class ByPlaceholder extends App {
        ByPlaceholder(Db db, @Value("${replicas}") String replicas) {
            super(db);
        }

        @Bean
        static PropertySourcesPlaceholderConfigurer placeholders() {
            return new PropertySourcesPlaceholderConfigurer();
        }
    }

    @Test
    void anOptionsKeyAsAPlaceholderIsExplained() {
        assertThat(CliTester.of(ByPlaceholder.class).run("--replicas=a").out())
                .contains("--replicas belongs to the command line, but is no property", "@CliValue(\"replicas\")")
                .doesNotContain("\tat ");
    }
}
