package dev.cliparser.spring.internal.env;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.CliExitException;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.fixtures.Apps;
import dev.cliparser.spring.test.CliTester;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mistyped option must not slip through as one of Spring's properties. */
class NearMissTest {
    @CliCommand(name = "load")
    record Load(
            @CliOption(names = "--db.url") Optional<String> db,
            @CliOption(names = "--mail.host") Optional<String> mail,
            @CliOption(env = "DRY_RUN", negatable = true) boolean dryRun,
            @CliOption(property = "pool.max-size") Optional<Integer> poolMaxSize) {}

    @EnableCli(Load.class)
    static class App {}

    @ParameterizedTest
    @CsvSource({
        "--db.ulr=test, --db.url",
        "--db.urls=test, --db.url",
        "--DB.url=test, --db.url",
        "--dry.run=true, --dry-run",
        "--no.dry.run=true, --no-dry-run"
    })
    void itIsAUsageErrorWithASuggestion(String argument, String suggestion) {
        assertThat(Apps.of(App.class).exit(argument))
                .returns(2, CliExitException::getExitCode)
                .hasMessageContaining("Did you mean '" + suggestion + "'?");
    }

    @Test
    void theOptionsOwnVariableDoesNotMakeItAProperty() {
        assertThat(CliTester.of(App.class)
                        .env("DRY_RUN", "0")
                        .run("--dry.run=true")
                        .status())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"pool.maxSize, a=b", "mail.port, a=b", "db.uri, db.uri=0", "db.ulr, cli.near-miss-check=false"})
    void realPropertiesPass(String name, String configuration) {
        try (var context = Apps.of(App.class).with(configuration).run("--" + name + "=7")) {
            assertThat(context.getEnvironment().getProperty(name)).isEqualTo("7");
        }
    }
}
