package dev.cliparser.yaml;

import dev.cliparser.internal.text.DeferredMessage;
import dev.cliparser.internal.text.Texts;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;

/**
 * A no-break or other Unicode space where YAML needs a plain one. Text pasted from a web page often has them, and they
 * are invisible.
 */
record UnicodeSpaceDetector(SourcePosition position, int character) {
    private static final int REACH = 400;

    /**
     * Returns the first such space in the indentation or after the key, in the mark's line or the given number of lines
     * above it; null if there is none.
     */
    static @Nullable UnicodeSpaceDetector near(@Nullable Mark mark, int linesAbove) {
        if (mark == null || mark.getBuffer() == null) {
            return null;
        }
        int[] text = mark.getBuffer();
        int start = mark.getPointer() - mark.getColumn();
        UnicodeSpaceDetector found = start < 0 ? null : inLine(text, start, mark.getLine() + 1);
        for (int up = 1; up <= linesAbove && start > 0; up++) {
            do {
                start--;
            } while (start > 0 && text[start - 1] != '\n');
            UnicodeSpaceDetector above = inLine(text, start, mark.getLine() + 1 - up);
            found = above == null ? found : above;
        }
        return found;
    }

    DeferredMessage phrase() {
        return new DeferredMessage("yaml.odd-blank", Texts.escape(character));
    }

    private static @Nullable UnicodeSpaceDetector inLine(int[] text, int start, int line) {
        int end = Math.min(text.length, start + REACH);
        int at = start;
        while (at < end && (text[at] == ' ' || text[at] == '-')) {
            at++;
        }
        if (at < end && !isOdd(text[at])) {
            while (at < end && (Character.isLetterOrDigit(text[at]) || text[at] == '-' || text[at] == '_')) {
                at++;
            }
            at = at < end && text[at] == ':' ? at + 1 : end;
        }
        return at < end && isOdd(text[at])
                ? new UnicodeSpaceDetector(new SourcePosition(line, at - start + 1), text[at])
                : null;
    }

    private static boolean isOdd(int c) {
        return c != ' ' && Character.getType(c) == Character.SPACE_SEPARATOR;
    }
}
