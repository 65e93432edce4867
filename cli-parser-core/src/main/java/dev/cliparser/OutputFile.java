package dev.cliparser;

import dev.cliparser.internal.text.MessageFormatter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file to write, or standard output if the user gave {@code -}. Parsing neither makes nor empties it.
 *
 * <pre>{@code
 * try (OutputStream out = file.open()) { ... }
 * }</pre>
 */
public final class OutputFile {
    private final String text;
    private final @Nullable Path path;

    private OutputFile(String text) {
        this.text = text;
        this.path = text.equals("-") ? null : Path.of(text);
    }

    /** Returns the file at a path, or standard output for {@code -}. It does not look at the file. */
    public static OutputFile of(String text) {
        return new OutputFile(text);
    }

    /** Returns the file's path, or null for standard output. */
    public @Nullable Path path() {
        return path;
    }

    /** Makes or empties the file, and opens it. Closing the stream flushes standard output, and leaves it open. */
    public OutputStream open() throws IOException {
        return path != null ? Files.newOutputStream(path) : new StandardOutput(System.out);
    }

    /** A {@code PrintStream} keeps its failures to itself, so they are asked for. Asking also flushes. */
    private static final class StandardOutput extends OutputStream {
        private final PrintStream out;

        StandardOutput(PrintStream out) {
            this.out = out;
        }

        @Override
        public void write(int b) throws IOException {
            out.write(b);
            flush();
        }

        @Override
        public void write(byte[] bytes, int start, int length) throws IOException {
            out.write(bytes, start, length);
            flush();
        }

        @Override
        public void flush() throws IOException {
            if (out.checkError()) {
                throw new IOException(MessageFormatter.english("error.cannot-write"));
            }
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OutputFile file && text.equals(file.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** Returns the path as it was given, or {@code -}. */
    @Override
    public String toString() {
        return text;
    }
}
