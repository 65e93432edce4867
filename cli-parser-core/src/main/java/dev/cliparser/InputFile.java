package dev.cliparser;

import dev.cliparser.internal.files.OpenFiles;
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

    // Set once by the parse that gives this value, before anyone else sees it.
    @Nullable
    OpenFiles files;

    Object parameter = this;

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

    /**
     * Opens the file. Closing the stream leaves standard input open.
     *
     * @throws IOException also for standard input, if that is closed or another parameter has opened it
     */
    public InputStream open() throws IOException {
        return path != null
                ? Files.newInputStream(path)
                : FileLinker.orOwn(files).openStandardInput(parameter);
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
