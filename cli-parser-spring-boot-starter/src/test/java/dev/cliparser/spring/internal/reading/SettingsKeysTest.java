package dev.cliparser.spring.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Exists;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Secret;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;
import org.springframework.boot.CommandLineRunner;
import org.springframework.context.annotation.Bean;

/** What a tool makes of the keys and values in the user's settings file. */
class SettingsKeysTest {
    @TempDir
    Path home;

    @CliCommand(name = "acme", envPrefix = "ACME")
    record Acme(
            @CliOption(names = "--dry-run") boolean simulate,
            @CliOption(oldNames = {"--area", "--token"}) Optional<String> region,
            @CliOption(separator = ",") List<Path> dirs,
            Optional<Path> dir,
            @CliOption(names = "--api-token") Optional<Secret> token,
            @CliOption(exists = Exists.FILE) Optional<Path> rules,
            Optional<Action> action) {}

    sealed interface Action {}

    record Build(Optional<Integer> jobs) implements Action {}

    @CliCommand(terminal = true)
    record Init(boolean force, Optional<String> job) implements Action {}

    @EnableCli(Acme.class)
    @CliTool
    static class App {
        @Bean
        CommandLineRunner work() {
            return args -> LoggerFactory.getLogger(App.class).info("working");
        }
    }

    private CliTester with(String settings) throws IOException {
        Files.writeString(Files.createDirectories(home.resolve(".config/acme")).resolve("config.yml"), settings);
        return CliTester.of(App.class).env("HOME", home.toString());
    }

    @Test
    void everyTildeIsTheHomeFolder() throws IOException {
        ParsedArguments values = with("dirs: ~/a,b,~/c,~,~d\ndir: \"~\"").run().values();

        assertThat(values.getList("dirs", Path.class))
                .containsExactly(home.resolve("a"), Path.of("b"), home.resolve("c"), home, Path.of("~d"));
        assertThat(values.get("dir", Path.class)).isEqualTo(home);
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "yes, 1", "false, 0", "off, 0", "2, 2"})
    void aCountCanBeSwitchedOnAndOff(String value, int count) throws IOException {
        assertThat(with("verbose: " + value).run().values().get("verbose", Integer.class))
                .isEqualTo(count);
    }

    @Test
    void ofVerboseAndQuietTheStrongerSourceWins() throws IOException {
        assertThat(with("quiet: true").env("ACME_VERBOSE", "1").run().err()).contains("working");
        assertThat(with("verbose: 1").env("ACME_QUIET", "true").run().err()).isEmpty();
        assertThat(with("").env("ACME_VERBOSE", "1").run("-q").err()).isEmpty();
        assertThat(with("").env("ACME_QUIET", "true").run("-v").err()).contains("working");
        assertThat(with("").run("-q", "-v").err()).contains("working");
        assertThat(with("").run("-v", "-q").err()).isEmpty();
    }

    @Test
    void anOldNameCountsAsAKeyAndAsAVariable() throws IOException {
        CliTestResult byKey = with("area: eu").run();
        CliTestResult byVariable = with("").env("ACME_AREA", "eu").run();

        assertThat(List.of(byKey, byVariable))
                .allSatisfy(run ->
                        assertThat(run.values().get("region", String.class)).isEqualTo("eu"));
        assertThat(byKey.err()).contains("config.yml:1: 'area' is deprecated: use 'region'");
        assertThat(byVariable.err()).contains("'ACME_AREA' is deprecated: use 'ACME_REGION'");
    }

    @Test
    void theNewNameWins() throws IOException {
        for (CliTester tester : List.of(
                with("area: old\nregion: new"),
                with("area: old\nregion: new").env("ACME_AREA", "old").env("ACME_REGION", "new"))) {
            assertThat(tester.run().values().get("region", String.class)).isEqualTo("new");
        }
    }

    @Test
    void anOldNameThatIsAnotherOptionsKeyIsThatOptions() throws IOException {
        assertThat(with("token: t").run().values().source("region")).isNull();
        assertThat(with("").env("ACME_TOKEN", "t").run().values().source("region"))
                .isNull();
    }

    @Test
    void aLongNameCountsAsAKey() throws IOException {
        CliTestResult run = with("dry-run: true").run();

        assertThat(run.values().get("simulate", Boolean.class)).isTrue();
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "jobs: 2 | unknown key 'jobs'. It belongs under 'build'",
                "build: {dir: x} | unknown key 'dir'. It belongs at the top level",
                "dry-rn: true | unknown key 'dry-rn'. Did you mean 'dry-run'?",
                "{dry-run: true, simulate: false} | 'dry-run' is ignored, since it is another name of 'simulate'",
                "token: ${MY_TOKEN} | the value of 'token' is taken as it is written",
                "dir: $HOME/x | the value of 'dir' is taken as it is written"
            })
    void whatWillNotDoWhatWasMeantIsAWarning(String settings, String warning) throws IOException {
        CliTestResult run = with(settings).run();

        assertThat(run.status()).isZero();
        assertThat(run.err())
                .hasLineCount(1)
                .contains("config.yml:1: " + warning)
                .doesNotContain("MY_TOKEN");
    }

    @Test
    void aKeyOfAnotherLevelThatIsAlsoOneSlipFromOneHereIsToldBoth() throws IOException {
        assertThat(with("build: {job: 1}").run("build").err())
                .containsIgnoringWhitespaces("unknown key 'job'. It belongs under 'init'. Did you mean 'jobs'?");
    }

    @Test
    void aMissingFileIsSaidToBeRelativeToTheCurrentFolder() throws IOException {
        CliTester tester = with("rules: rules.txt");
        Files.writeString(home.resolve(".config/acme/rules.txt"), "");

        assertThat(tester.run().err())
                .containsIgnoringWhitespaces("no such file (the path is relative to the current folder, "
                        + Path.of("").toAbsolutePath());
        assertThat(with("rules: ~/rules.txt").run().err()).contains("no such").doesNotContain("relative");
    }

    @Test
    void aTerminalCommandRunsDespiteAnotherCommandsError() throws IOException {
        CliTestResult init = with("build: {josb: 2}\ninit: {force: true}").run("init");

        assertThat(init.values().get("force", Boolean.class)).isTrue();
        assertThat(init.err()).startsWith("acme: warning: ").contains("Did you mean 'jobs'?");
        assertThat(with("build: {josb: 2}").run("build").status()).isEqualTo(2);
        assertThat(with("init: {forse: true}").run("init").status()).isEqualTo(2);
    }
}
