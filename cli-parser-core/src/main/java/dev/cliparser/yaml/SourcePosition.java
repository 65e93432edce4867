package dev.cliparser.yaml;

import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.nodes.ScalarNode;

/** A line and column in a file, both counted from 1. */
record SourcePosition(int line, int column) {
    static @Nullable SourcePosition of(@Nullable Mark mark) {
        return mark == null ? null : new SourcePosition(mark.getLine() + 1, mark.getColumn() + 1);
    }

    /** Where a character of a scalar's value stands in the source, past quotes, escapes and folded lines. */
    static @Nullable SourcePosition within(ScalarNode scalar, int offset) {
        Mark start = scalar.getStartMark();
        if (start == null || start.getBuffer() == null) {
            return of(start);
        }
        Cursor source = new Cursor(start);
        ScalarStyle style = scalar.getScalarStyle();
        source.skipOpening(style);
        String value = scalar.getValue();
        int end = Math.min(offset, value.length());
        for (int i = 0; i < end; i += Character.charCount(value.codePointAt(i))) {
            if (!Character.isWhitespace(value.charAt(i))) {
                source.skipBlanks(style);
                source.skip(source.spellingLength(style));
            }
        }
        if (end < value.length() && !Character.isWhitespace(value.charAt(end))) {
            source.skipBlanks(style);
        }
        // In a node that the caller composed, the mark's buffer may hold only the start of the source.
        return source.at > source.text.length ? of(start) : new SourcePosition(source.line, source.column);
    }

    private static final class Cursor {
        final int[] text;
        int at;
        int line;
        int column;

        Cursor(Mark mark) {
            text = mark.getBuffer();
            at = mark.getPointer();
            line = mark.getLine() + 1;
            column = mark.getColumn() + 1;
        }

        void skipOpening(ScalarStyle style) {
            while (peek(0) == '&' || peek(0) == '!') {
                while (peek(0) > ' ') {
                    skip(1);
                }
                skipBlanks(ScalarStyle.PLAIN);
            }
            if (style == ScalarStyle.LITERAL || style == ScalarStyle.FOLDED) {
                while (peek(0) != 0 && peek(0) != '\n' && peek(0) != '\r') {
                    skip(1);
                }
            } else if (style != ScalarStyle.PLAIN) {
                skip(1);
            }
        }

        void skipBlanks(ScalarStyle style) {
            while (true) {
                if (Character.isWhitespace(peek(0))) {
                    skip(1);
                } else if (isEscape(style) && "ntr \t\n\r".indexOf(peek(1)) >= 0) {
                    skip(2);
                } else {
                    return;
                }
            }
        }

        /** Returns how many source characters encode the next character of the value. */
        int spellingLength(ScalarStyle style) {
            if (isEscape(style)) {
                return switch (peek(1)) {
                    case 'x' -> 4;
                    case 'u' -> 6;
                    case 'U' -> 10;
                    default -> 2;
                };
            }
            return style == ScalarStyle.SINGLE_QUOTED && peek(0) == '\'' ? 2 : 1;
        }

        void skip(int count) {
            for (int i = 0; i < count; i++, at++) {
                boolean endsLine = peek(0) == '\n' || (peek(0) == '\r' && peek(1) != '\n');
                line += endsLine ? 1 : 0;
                column = endsLine ? 1 : column + 1;
            }
        }

        private boolean isEscape(ScalarStyle style) {
            return style == ScalarStyle.DOUBLE_QUOTED && peek(0) == '\\';
        }

        private int peek(int ahead) {
            return at + ahead < text.length ? text[at + ahead] : 0;
        }
    }
}
