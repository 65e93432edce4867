package dev.cliparser.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.HexFormat;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Runs each fuzz target on a few seeded inputs, without Jazzer, so that the targets stay in working order. */
class FuzzReplayTest {
    @Test
    void patterns() {
        replay(PatternFuzzer::fuzzerTestOneInput);
    }

    @Test
    void splitter() {
        replay(SplitterFuzzer::fuzzerTestOneInput);
    }

    @Test
    void converters() {
        replay(ConverterFuzzer::fuzzerTestOneInput);
    }

    @Test
    void schemas() {
        replay(SchemaFuzzer::fuzzerTestOneInput);
    }

    @Test
    void settings() {
        replay(SettingsFuzzer::fuzzerTestOneInput);
    }

    private static void replay(Consumer<byte[]> target) {
        Random random = new Random(1);
        for (int i = 0; i < 150; i++) {
            byte[] input = new byte[random.nextInt(48)];
            random.nextBytes(input);
            assertDoesNotThrow(() -> target.accept(input), () -> HexFormat.of().formatHex(input));
        }
    }
}
