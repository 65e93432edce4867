package dev.cliparser.spring.internal.env;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Secret;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.CommandLineRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;

class UserSettingsTest {
    @TempDir
    Path home;

    @CliCommand(name = "wc")
    record Wc(
            @CliOption(global = true, env = "REGION", property = "wc.region", defaultValue = "us")
            String region,

            @CliOption(property = "wc.fast", conflicts = "safe")
            boolean fast,

            boolean safe,
            @CliOption(terminal = true) boolean list,
            Optional<Path> out,
            Optional<Secret> token,
            Map<String, String> tags,
            Optional<Action> action) {}

    sealed interface Action {}

    record Count(int top, List<String> exclude) implements Action {}

    @CliCommand(properties = "wc.region=command")
    record Local() implements Action {}

    @EnableCli(Wc.class)
    @CliTool
    static class App {
        @Bean
        CommandLineRunner show(Wc wc, Environment environment) {
            return args -> System.out.println(wc + " " + environment.getProperty("wc.region"));
        }
    }

    private CliTester with(byte[] settings) throws IOException {
        Files.write(Files.createDirectories(home.resolve(".config/wc")).resolve("config.yml"), settings);
        return CliTester.of(App.class).env("HOME", home.toString());
    }

    private CliTester with(String settings) throws IOException {
        return with(settings.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM"})
    void anyOptionCanBeSetHoweverTheFileWasSaved(String encoding) throws IOException {
        String text = Files.readString(Path.of("src/test/resources/config/settings.yml"))
                .replace("\n", "\r\n")
                .replace("top", "Top");

        assertThat(with(text.getBytes(Charset.forName(encoding))).run("count").out())
                .contains("region=eu", "Count[top=5, exclude=[a, b]]")
                .endsWith(" eu\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# nothing\n", "region:\n", "count:\n"})
    void anEmptyFileOrValueSetsNothing(String text) throws IOException {
        assertThat(with(text).run())
                .returns("", CliTestResult::err)
                .extracting(CliTestResult::out)
                .asString()
                .endsWith(" us\n");
    }

    @ParameterizedTest
    @CsvSource({
        "--region=given, given",
        "--wc.region=spring, spring",
        "local, command",
        "--spring.config.import=classpath:config/wc.properties, file"
    })
    void itRanksBetweenTheCommandLineAndTheConfigFiles(String argument, String region) throws IOException {
        assertThat(with("region: file").run(argument).out())
                .contains("region=" + region)
                .endsWith(" " + region + "\n");
    }

    @Test
    void aVariableBeatsItAndSoDoesASubcommandsOwnSection() throws IOException {
        assertThat(with("region: file").env("REGION", "env").run().out()).endsWith(" env\n");
        assertThat(with("region: file\ncount: {region: own, top: 1}")
                        .run("count")
                        .out())
                .endsWith(" own\n");
    }

    @ParameterizedTest
    @CsvSource({
        "--fast, true",
        "--wc.fast=true, true",
        "--wc.fast=false, false",
        "--spring.config.import=classpath:config/wc.properties, false"
    })
    void theSameRankSettlesConflicts(String argument, boolean fast) throws IOException {
        assertThat(with("safe: yes").run(argument).out()).contains("fast=" + fast + ", safe=" + !fast);
    }

    @Test
    void valuesStayAsWrittenButForTheHomeFolder() throws IOException {
        assertThat(with("region: ~/1.10\nout: ~/x\ntags: {On: no}").run().out())
                .contains("region=~/1.10", home.resolve("x").toString(), "{On=no}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "count:\\n  top: many | config.yml:2",
                "regoin: eu | config.yml:1:1: unknown key 'regoin'. Did you mean 'region'?",
                "list: true | config.yml:1:1: 'list' cannot be set in a file",
                "config: other.yml | 'config' cannot be set in a file",
                "count:\\n\\ttop: 1 | config.yml:2:1: YAML does not allow a tab",
                "region: {a: b} | expected a value",
                "region: a\\nRegion: b | 'region' is set twice",
                "token=hunter2 | expected keys and values"
            })
    void aMistakeIsAUsageErrorButHelpStillWorks(String text, String message) throws IOException {
        CliTester tester = with(text.translateEscapes());

        assertThat(tester.run("count"))
                .returns(2, CliTestResult::status)
                .extracting(CliTestResult::err)
                .asString()
                .contains(message)
                .doesNotContain("hunter2");
        assertThat(tester.run("count", "--help"))
                .returns(0, CliTestResult::status)
                .returns("", CliTestResult::err);
    }

    @Test
    void anotherUnknownKeyIsAWarning() throws IOException {
        assertThat(with("colour: red").run())
                .returns(0, CliTestResult::status)
                .extracting(CliTestResult::err)
                .asString()
                .startsWith("wc: warning: ")
                .endsWith("config.yml:1: unknown key 'colour'\n");
    }

    @Test
    void theOptionNamesAnotherFileWhichMustExist() throws IOException {
        Path other = Files.writeString(home.resolve("other.yml"), "safe: true");
        CliTester tester = with("region: usual");

        assertThat(tester.run("--config=" + other).out()).contains("region=us,", "safe=true");
        assertThat(tester.run("--config=" + other, "--cli.explain").out()).contains("other.yml:1");
        assertThat(tester.run("--config=missing.yml").err())
                .startsWith("wc: missing.yml: cannot read the settings file: no such file");
    }

    @Test
    void theTesterDoesNotReadTheDevelopersFile() throws IOException {
        with("region: developer");
        String before = System.setProperty("user.home", home.toString());
        try {
            assertThat(CliTester.of(App.class).run().out()).endsWith(" us\n");
        } finally {
            System.setProperty("user.home", before);
        }
    }
}
