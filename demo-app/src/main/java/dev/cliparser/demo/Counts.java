package dev.cliparser.demo;

/** The size of a text. As for {@code wc}, lines are line feeds and words are what blanks part. */
record Counts(long lines, long words, long bytes) {
    Counts plus(Counts other) {
        return new Counts(lines + other.lines, words + other.words, bytes + other.bytes);
    }
}
