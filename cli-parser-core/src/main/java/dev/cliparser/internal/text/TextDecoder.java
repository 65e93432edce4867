package dev.cliparser.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Reads the bytes of a user's file as UTF-8, or as its byte-order mark says. It never guesses a code page. */
public final class TextDecoder {
    /** The bytes are no text in a supported encoding. */
    public static final class Failure extends Exception {
        private static final long serialVersionUID = 1;

        private final int line;
        private final transient DeferredMessage reason;

        Failure(int line, DeferredMessage reason) {
            super(null, null, false, false);
            this.line = line;
            this.reason = reason;
        }

        public int line() {
            return line;
        }

        public DeferredMessage reason() {
            return reason;
        }
    }

    private static final char REPLACEMENT = 0xfffd;

    private TextDecoder() {}

    /** The text, without its byte-order mark and with every line end as {@code \n}. */
    public static String text(byte[] bytes) throws Failure {
        if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return decode(bytes, 4, Charset.forName(bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE"));
        }
        if (startsWith(bytes, 0xff, 0xfe)) {
            return decode(bytes, 2, StandardCharsets.UTF_16LE);
        }
        if (startsWith(bytes, 0xfe, 0xff)) {
            return decode(bytes, 2, StandardCharsets.UTF_16BE);
        }
        return decode(bytes, startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0, StandardCharsets.UTF_8);
    }

    private static String decode(byte[] bytes, int start, Charset charset) throws Failure {
        String text = withPlainLineEnds(new String(bytes, start, bytes.length - start, charset));
        int zero = text.indexOf(0);
        if (zero >= 0) {
            throw new Failure(lineAt(text, zero), new DeferredMessage("encoding.zero-byte"));
        }
        int bad = text.indexOf(REPLACEMENT) < 0 ? -1 : firstBadByte(bytes, start, charset);
        if (bad >= 0) {
            String before = withPlainLineEnds(new String(bytes, start, bad - start, charset));
            throw new Failure(
                    lineAt(before, before.length()), new DeferredMessage("encoding.malformed", charset.name()));
        }
        return text;
    }

    private static int firstBadByte(byte[] bytes, int start, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
        CharBuffer out = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
    }

    private static String withPlainLineEnds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static int lineAt(String text, int end) {
        int line = 1;
        for (int i = 0; i < end; i++) {
            line += text.charAt(i) == '\n' ? 1 : 0;
        }
        return line;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }
}
