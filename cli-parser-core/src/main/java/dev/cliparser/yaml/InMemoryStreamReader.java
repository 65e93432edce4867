package dev.cliparser.yaml;

import java.util.Arrays;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Feeds SnakeYAML's scanner from memory. The library's own reader copies its window for each kilobyte, which takes
 * quadratic time on a long word or comment.
 */
final class InMemoryStreamReader extends StreamReader {
    private final int[] text;
    private int at;
    private int row;
    private int rowStart;

    InMemoryStreamReader(String source) {
        super("");
        // This loop and the next run before the JVM has compiled them, so they call no method for plain ASCII.
        char[] chars = source.toCharArray();
        int[] points = new int[chars.length];
        int count = 0;
        for (int i = 0; i < chars.length; count++) {
            points[count] = chars[i] < 0x80 ? chars[i] : Character.codePointAt(chars, i);
            i += points[count] > Character.MAX_VALUE ? 2 : 1;
        }
        text = count == points.length ? points : Arrays.copyOf(points, count);
    }

    /** Moves to the first character that YAML forbids, if there is one. */
    boolean seekUnprintable() {
        for (int i = 0; i < text.length; i++) {
            if ((text[i] < ' ' || text[i] > '~') && !isPrintable(text[i])) {
                forward(i);
                return true;
            }
        }
        return false;
    }

    @Override
    public Mark getMark() {
        return new Mark("", at, row, getColumn(), text, at);
    }

    @Override
    public void forward() {
        forward(1);
    }

    @Override
    public void forward(int length) {
        for (int i = 0; i < length && at < text.length; i++) {
            int c = text[at++];
            if (c == '\n' || c == 0x85 || c == 0x2028 || c == 0x2029 || (c == '\r' && peek() != '\n')) {
                row++;
                rowStart = at;
            }
        }
    }

    @Override
    public int peek() {
        return peek(0);
    }

    @Override
    public int peek(int ahead) {
        return at + ahead < text.length ? text[at + ahead] : 0;
    }

    @Override
    public String prefix(int length) {
        return new String(text, at, Math.min(length, text.length - at));
    }

    @Override
    public String prefixForward(int length) {
        String prefix = prefix(length);
        at = Math.min(at + length, text.length);
        return prefix;
    }

    @Override
    public int getColumn() {
        return at - rowStart;
    }

    @Override
    public int getIndex() {
        return at;
    }

    @Override
    public int getLine() {
        return row;
    }
}
