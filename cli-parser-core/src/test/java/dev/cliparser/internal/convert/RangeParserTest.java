package dev.cliparser.internal.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Arity;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RangeParserTest {
    @ParameterizedTest
    @CsvSource({"2, 2, 2", "0..1, 0, 1", "1..*, 1, 2147483647", "0..999999999, 0, 999999999"})
    void parsesARange(String text, int min, int max) {
        assertThat(RangeParser.parse(text)).isEqualTo(new Arity(min, max));
        assertThat(RangeParser.parsePlain(text)).isEqualTo(new Arity(min, max));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "*", "..", "1..", "..2", "2..1", "-1", "1...2", "1 ..2", "2147483648"})
    void rejectsWhatIsNoRange(String text) {
        assertThat(RangeParser.parse(text)).isNull();
        assertThat(RangeParser.parsePlain(text)).isNull();
    }

    @ParameterizedTest
    @CsvSource({"+2, 2, 2", "1..2147483647, 1, 2147483647"})
    void onlyPlainParsingRejectsASignOrATenthDigit(String text, int min, int max) {
        assertThat(RangeParser.parse(text)).isEqualTo(new Arity(min, max));
        assertThat(RangeParser.parsePlain(text)).isNull();
    }
}
