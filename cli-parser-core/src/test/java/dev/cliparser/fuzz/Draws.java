package dev.cliparser.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** Turns a fuzzer's bytes into choices. It stands in for Jazzer's provider so that a replay needs no Jazzer. */
final class Draws {
    private final byte[] bytes;
    private int at;

    Draws(byte[] bytes) {
        this.bytes = bytes;
    }

    int below(int bound) {
        return at < bytes.length ? (bytes[at++] & 0xff) % bound : 0;
    }

    boolean oneIn(int chances) {
        return below(chances) == chances - 1;
    }

    <T> T of(List<T> items) {
        return items.get(below(items.size()));
    }

    String text(int mostBytes) {
        int length = Math.min(below(mostBytes + 1), bytes.length - at);
        at += length;
        return new String(bytes, at - length, length, UTF_8);
    }

    /** A run of the given pieces, and now and then a free text. */
    String run(List<String> pieces, int most) {
        StringBuilder run = new StringBuilder();
        for (int left = below(most + 1); left > 0; left--) {
            run.append(oneIn(8) ? text(8) : of(pieces));
        }
        return run.toString();
    }
}
