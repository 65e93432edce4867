package dev.cliparser.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountingTest {
    private final List<String> words = new ArrayList<>();

    private Counts count(byte[] bytes) throws IOException {
        return TextCounter.count(new ByteArrayInputStream(bytes), StandardCharsets.UTF_8, words::add);
    }

    @Test
    void linesAreLineFeedsAndWordsAreWhatBlanksPart() throws IOException {
        assertThat(count("one  two\r\n\tthree".getBytes(StandardCharsets.UTF_8)))
                .isEqualTo(new Counts(1, 3, 16));
        assertThat(count(new byte[0])).isEqualTo(new Counts(0, 0, 0));
        assertThat(count(new byte[] {'a'})).isEqualTo(new Counts(0, 1, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkChoosesTheEncoding(String encoding) throws IOException {
        byte[] bytes = "\ufeffcafé 上\n".getBytes(Charset.forName(encoding));

        assertThat(count(bytes)).isEqualTo(new Counts(1, 2, bytes.length));
        assertThat(words).containsExactly("café", "上");
    }

    @Test
    void bytesThatAreNoTextStillCount() throws IOException {
        assertThat(count(new byte[] {'a', (byte) 0xE9, ' ', (byte) 0xFF, '\n'})).isEqualTo(new Counts(1, 2, 5));
    }

    @Test
    void anEndlessWordIsCountedButNotKept() throws IOException {
        assertThat(count(new byte[1_000_000])).isEqualTo(new Counts(0, 1, 1_000_000));
        assertThat(words).isEmpty();
    }

    @Test
    void rankingIgnoresCasePunctuationAndBinaryData() {
        WordRanking ranking = new WordRanking(100);
        List.of("The", "(the)", "it's", "end.", "--", "a\0b", "caf\ufffd").forEach(ranking::add);

        assertThat(ranking.top(10))
                .containsExactly(
                        new WordRanking.Entry("the", 2),
                        new WordRanking.Entry("end", 1),
                        new WordRanking.Entry("it's", 1));
        assertThat(ranking.greatestError()).isZero();
    }

    @Test
    void aFullRankingKeepsFrequentWordsWithinItsStatedError() {
        WordRanking ranking = new WordRanking(50);
        for (int i = 0; i < 1000; i++) {
            ranking.add("often");
            ranking.add("rare" + i);
        }

        assertThat(ranking.top(1000)).hasSizeLessThanOrEqualTo(50);
        assertThat(ranking.greatestError()).isBetween(1L, 40L);
        assertThat(ranking.top(1)).containsExactly(new WordRanking.Entry("often", 1000 - ranking.greatestError()));
    }
}
