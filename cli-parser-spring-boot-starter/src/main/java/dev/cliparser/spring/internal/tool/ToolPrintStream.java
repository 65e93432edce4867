package dev.cliparser.spring.internal.tool;

import dev.cliparser.internal.terminal.StandardStreams;
import dev.cliparser.internal.terminal.TerminalProbe;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import org.jspecify.annotations.Nullable;

/** A tool's {@code System.out}. In a subclass, all other ways to print text lead to these four. */
final class ToolPrintStream extends PrintStream implements StandardStreams.Forwarding {
    private final PrintStream target;
    private final Runnable onLostLetter;

    /** Null if no letter can be lost, or one has been. */
    private volatile @Nullable CharsetEncoder encoder;

    ToolPrintStream(OutputStream out, PrintStream target, Charset charset, Runnable onLostLetter) {
        super(out, false, charset);
        this.target = target;
        this.onLostLetter = onLostLetter;
        this.encoder = TerminalProbe.isWindows() && !charset.name().startsWith("UTF") ? charset.newEncoder() : null;
    }

    @Override
    public PrintStream target() {
        return target;
    }

    @Override
    public void print(@Nullable String text) {
        if (encoder != null) {
            check(String.valueOf(text));
        }
        super.print(text);
    }

    @Override
    public void print(@Nullable Object value) {
        print(String.valueOf(value));
    }

    @Override
    public void print(char[] text) {
        print(new String(text));
    }

    @Override
    public void print(char letter) {
        print(String.valueOf(letter));
    }

    private synchronized void check(String text) {
        if (encoder != null && !encoder.canEncode(text)) {
            encoder = null;
            onLostLetter.run();
        }
    }

    /** A try-with-resources around a writer must not silence all later output. */
    @Override
    public void close() {
        flush();
    }
}
