package dev.cliparser.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliparser.Command;
import dev.cliparser.DefinitionException;
import dev.cliparser.ParsedArguments;
import dev.cliparser.UsageError;
import dev.cliparser.yaml.Schemas;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cases that the fuzz targets found. */
class FindingsTest {
    @Test
    void messageShowsTheControlCharactersOfADefinitionAsEscapes() {
        Command command = Schemas.load("arguments: {a: {label: \"\\e[31m\", env: \"A\\0\"}}");

        assertThat(firstError(command))
                .isEqualTo("missing argument <\\u001b[31m> (or set the environment variable A\\u0000)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pHmm", "yyyyyyyyyyyy"})
    void formatThatTripsTheJdkIsADefinitionError(String format) {
        assertThatThrownBy(() -> Schemas.load("options: {a: {type: datetime, format: " + format + "}}"))
                .isInstanceOf(DefinitionException.class)
                .hasMessageContainingAll("cli.yml:1:", "'" + format + "'");
    }

    @ParameterizedTest
    @CsvSource({"16, --v=10, 16", "16, --v=a --v, 11", "2, --v --v --v, 3", "c, --v=010 --v, 9"})
    void countIsReadInItsRadixOnce(String radix, String line, int count) {
        Command command = Schemas.load("options: {v: {type: count, radix: " + radix + "}}");

        ParsedArguments parsed = (ParsedArguments) command.parse(line.split(" ", -1));

        assertThat(parsed.get("v", Integer.class)).isEqualTo(count);
    }

    private static String firstError(Command command, String... line) {
        return ((UsageError) command.parse(List.of(line), Map.of()))
                .errors()
                .get(0)
                .message();
    }
}
