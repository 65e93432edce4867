package dev.cliparser.spring.internal.output;

import dev.cliparser.internal.text.Texts;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** One JSON document. An array has a row on each line. */
final class JsonFormat implements Format {
    private final Jackson jackson;
    private final boolean onTerminal;
    private boolean begun;

    JsonFormat(Jackson jackson, boolean onTerminal) {
        this.jackson = jackson;
        this.onTerminal = onTerminal;
    }

    @Override
    public void single(@Nullable Object value) {
        print(jackson.write(value) + "\n");
    }

    @Override
    public void row(@Nullable Object value) {
        print((begun ? "," : "[") + jackson.write(value) + "\n");
        begun = true;
    }

    /** A failed array stays open, so that nobody takes it for whole. */
    @Override
    public void end(boolean whole) {
        if (whole) {
            print(begun ? "]\n" : "[]\n");
        }
    }

    /** JSON allows some control characters that a terminal obeys. A program gets UTF-8, whatever the locale. */
    private void print(String json) {
        StringBuilder safe = new StringBuilder(json.length());
        json.chars().forEach(c -> {
            boolean isHidden = (c > '~' && Character.isISOControl(c)) || Character.getType(c) == Character.FORMAT;
            safe.append(isHidden ? Texts.escape(c) : (Object) (char) c);
        });
        if (onTerminal) {
            System.out.print(safe.toString());
        } else {
            System.out.writeBytes(safe.toString().getBytes(StandardCharsets.UTF_8));
        }
    }
}
