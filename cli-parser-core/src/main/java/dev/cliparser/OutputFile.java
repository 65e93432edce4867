package dev.cliparser;

import dev.cliparser.internal.files.CheckedStream;
import dev.cliparser.internal.files.OpenFiles;
import dev.cliparser.internal.text.MessageFormatter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file to write, or standard output if the user gave {@code -}. Parsing neither makes nor empties it.
 *
 * <pre>{@code
 * file.write(out -> out.write(bytes));
 * }</pre>
 */
public final class OutputFile {
    private final String text;
    private final @Nullable Path path;

    /** Set once by the parse that gives this value, before anyone else sees it. */
    @Nullable
    OpenFiles files;

    /**
     * Writes a file's content.
     *
     * @param <E> a checked exception that it may throw beside {@link IOException}
     */
    @FunctionalInterface
    public interface Content<E extends Exception> {
        /** Writes all of it. Flush or close a writer that you put around the stream. */
        void writeTo(OutputStream out) throws IOException, E;
    }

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

    /**
     * Replaces the file once its new content is complete. That goes to a hidden file beside it, which is then renamed.
     * So after an exception, an interrupt, a full disk or a killed process, the old file is still whole. It keeps its
     * permissions, and a symbolic link to it stays one.
     *
     * <p>Standard output, pipes, devices and all below {@code /dev} and {@code /proc} are written directly.
     *
     * @throws IOException if writing fails, or the file cannot be replaced by a rename
     * @throws E if the content does
     */
    public <E extends Exception> void write(Content<E> content) throws IOException, E {
        try (OpenFiles.Draft draft =
                path == null ? null : FileLinker.orOwn(files).draft(path)) {
            if (draft != null) {
                content.writeTo(draft.stream());
                draft.commit();
                return;
            }
        }
        try (OutputStream out = new CheckedStream(open(), text)) {
            content.writeTo(out);
        }
    }

    /**
     * Makes or empties the file, and opens it. {@link #write} is safer. If the file is also an input of the same parse,
     * it keeps its content until the stream is closed. Closing the stream flushes standard output, and leaves it open.
     */
    public OutputStream open() throws IOException {
        return path != null ? FileLinker.orOwn(files).open(path) : new StandardOutput(System.out);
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
