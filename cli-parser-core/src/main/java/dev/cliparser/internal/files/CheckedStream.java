package dev.cliparser.internal.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import org.jspecify.annotations.Nullable;

/** Names its file in a failure, and fails again when it is closed: a {@code PrintWriter} keeps a failure to itself. */
public final class CheckedStream extends OutputStream {
    private final OutputStream out;
    private final String name;
    private @Nullable String failure;

    private interface Step {
        void run() throws IOException;
    }

    public CheckedStream(OutputStream out, String name) {
        this.out = out;
        this.name = name;
    }

    @Override
    public void write(int b) throws IOException {
        attempt(() -> out.write(b));
    }

    @Override
    public void write(byte[] bytes, int start, int length) throws IOException {
        attempt(() -> out.write(bytes, start, length));
    }

    @Override
    public void flush() throws IOException {
        attempt(out::flush);
    }

    @Override
    public void close() throws IOException {
        attempt(out::close);
    }

    private synchronized void attempt(Step step) throws IOException {
        try {
            step.run();
        } catch (IOException e) {
            failure = failure != null ? failure : e.getMessage() != null ? e.getMessage() : e.toString();
        }
        if (failure != null) {
            throw new FileSystemException(name, null, failure);
        }
    }
}
