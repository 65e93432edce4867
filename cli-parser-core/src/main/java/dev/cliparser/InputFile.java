package dev.cliparser;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file to read, or standard input if the user gave {@code -}. Parsing opens nothing.
 *
 * <pre>{@code
 * try (InputStream in = file.open()) { ... }
 * }</pre>
 */
public final class InputFile {
    private final String text;
    private final @Nullable Path path;

    private InputFile(String text) {
        this.text = text;
        this.path = text.equals("-") ? null : Path.of(text);
    }

    /** Returns the file at a path, or standard input for {@code -}. It does not look at the file. */
    public static InputFile of(String text) {
        return new InputFile(text);
    }

    /** Returns the file's path, or null for standard input. */
    public @Nullable Path path() {
        return path;
    }

    /** Opens the file. Closing the stream leaves standard input open. */
    public InputStream open() throws IOException {
        if (path != null) {
            return Files.newInputStream(path);
        }
        return new FilterInputStream(System.in) {
            @Override
            public void close() {}
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InputFile file && text.equals(file.text);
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
