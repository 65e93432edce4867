package dev.cliparser.demo;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.function.Consumer;

/** Counts a stream of any length in constant memory. Bytes that are no text in its encoding count as letters. */
final class TextCounter {
    /** A longer run of letters counts as a word, but is data and not worth ranking. */
    private static final int LONGEST_WORD = 100;

    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private final Consumer<String> listener;
    private final StringBuilder word = new StringBuilder();
    private long lines;
    private long words;

    private TextCounter(Consumer<String> listener) {
        this.listener = listener;
    }

    /** Reads to the end, and tells the listener of each word. A byte-order mark overrides the encoding. */
    static Counts count(InputStream in, Charset encoding, Consumer<String> listener) throws IOException {
        byte[] start = in.readNBytes(4);
        Metered rest = new Metered(in);
        Reader reader = new InputStreamReader(
                new SequenceInputStream(new ByteArrayInputStream(start), rest), encodingOf(start, encoding));
        TextCounter counter = new TextCounter(listener);
        char[] buffer = new char[1 << 16];
        boolean first = true;
        for (int length; (length = reader.read(buffer)) >= 0; first = false) {
            for (int i = first && buffer[0] == BYTE_ORDER_MARK ? 1 : 0; i < length; i++) {
                counter.accept(buffer[i]);
            }
        }
        counter.endWord();
        return new Counts(counter.lines, counter.words, start.length + rest.bytes);
    }

    private void accept(char c) {
        if (c == '\n') {
            lines++;
        }
        if ((c >= '\t' && c <= '\r') || Character.isSpaceChar(c)) {
            endWord();
        } else if (word.length() <= LONGEST_WORD) {
            word.append(c);
        }
    }

    private void endWord() {
        if (word.isEmpty()) {
            return;
        }
        words++;
        if (word.length() <= LONGEST_WORD) {
            listener.accept(word.toString());
        }
        word.setLength(0);
    }

    private static Charset encodingOf(byte[] start, Charset otherwise) {
        String hex = HexFormat.of().formatHex(start);
        if (hex.equals("fffe0000") || hex.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (hex.startsWith("fffe") || hex.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        return hex.startsWith("efbbbf") ? StandardCharsets.UTF_8 : otherwise;
    }

    /** Counts the bytes that pass, and leaves the stream open. */
    private static final class Metered extends InputStream {
        private final InputStream in;
        private long bytes;

        Metered(InputStream in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            bytes += Math.max(read, 0);
            return read;
        }
    }
}
