package dev.cliparser.spring.internal.definition;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import dev.cliparser.Command;
import dev.cliparser.ParsedArguments;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.RecordCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The core reads this type, but only this module has Logback. */
class LogLevelTest {
    @CliCommand
    record Logging(Level level) {}

    private final Command command = RecordCommand.of(Logging.class).command();

    @ParameterizedTest
    @ValueSource(strings = {"off", "ERROR", "Warn", "info", "debug", "DEBUG", "trace", "all"})
    void eachLevelIsReadByItsName(String name) {
        Level level = ((ParsedArguments) command.parse("--level", name)).get("level", Level.class);

        assertThat(level.toString()).isEqualToIgnoringCase(name);
    }

    @Test
    void anUnknownNameIsNotDebug() {
        assertThat(command.parse("--level", "wran").text()).contains("invalid value 'wran'", "error, warn, info");
        assertThat(command.parse("--level=").text()).contains("invalid value ''");
    }
}
