package dev.cliparser.internal.files;

import dev.cliparser.internal.text.MessageFormatter;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Opens the files of one parse, so that writing one never destroys what another parameter is to read. */
public final class OpenFiles {
    private final MessageFormatter messages;
    private final List<Path> inputs = new ArrayList<>();
    private @Nullable Object standardInputReader;

    /** The unfinished replacements. True for a stream that the program may leave open when it ends. */
    private final Map<Replacement, Boolean> unfinished = new HashMap<>();

    /** The old content of the inputs that were replaced; null unless a tool will say how its run has ended. */
    private @Nullable Map<Path, Replacement> backups;

    /** Whether a tool's run has failed. Its other threads may not know yet. */
    private boolean hasFailed;

    private @Nullable Thread hook;

    public OpenFiles(MessageFormatter messages) {
        this.messages = messages;
    }

    /** Null stands for standard input, which may be a file too. */
    public void addInput(@Nullable Path path) {
        inputs.add(path == null ? ProcessState.STANDARD_INPUT : path);
    }

    public synchronized void noteStandardInputReadBy(Object reader) {
        standardInputReader = reader;
    }

    /** The reader is the parameter that asks, and names itself in a message. */
    public synchronized InputStream openStandardInput(Object reader) throws IOException {
        if (ProcessState.isInputClosed()) {
            throw new IOException(messages.get("failure.stdin-closed"));
        } else if (standardInputReader != null && !standardInputReader.equals(reader)) {
            throw new IOException(messages.get("failure.stdin-twice", reader, standardInputReader));
        }
        standardInputReader = reader;
        return new FilterInputStream(System.in) {
            @Override
            public void close() {}
        };
    }

    /** Empties the file at once, unless it is also an input. That keeps its content until the stream is closed. */
    public OutputStream open(Path path) throws IOException {
        boolean isInput =
                Files.isRegularFile(path) && inputs.stream().anyMatch(input -> ProcessState.isSameFile(input, path));
        Path target = isInput ? Objects.requireNonNullElse(Replacement.targetOf(path), path.toRealPath()) : null;
        if (target == null) {
            return Files.newOutputStream(path);
        }
        Path folder = Objects.requireNonNull(target.getParent());
        Replacement replacement =
                begin(target, Files.isWritable(folder) ? folder : Path.of(System.getProperty("java.io.tmpdir")), true);
        return new FilterOutputStream(replacement.stream) {
            @Override
            public void write(byte[] bytes, int start, int length) throws IOException {
                out.write(bytes, start, length);
            }

            @Override
            public void close() throws IOException {
                replaceInput(replacement);
            }
        };
    }

    /** Begins to replace a file. Null if it can only be written directly. */
    public @Nullable Draft draft(Path path) throws IOException {
        Path target = Replacement.targetOf(path);
        try {
            return target == null
                    ? null
                    : new Draft(path, begin(target, Objects.requireNonNull(target.getParent()), false));
        } catch (FileSystemException e) {
            throw failure(path, "failure.no-temporary", e);
        }
    }

    /** A file's next content. Closing it drops what was not committed. */
    public final class Draft implements AutoCloseable {
        private final Path path;
        private final Replacement replacement;
        private final boolean wasInterrupted = Thread.currentThread().isInterrupted();

        private Draft(Path path, Replacement replacement) {
            this.path = path;
            this.replacement = replacement;
        }

        public OutputStream stream() {
            return replacement.stream;
        }

        public void commit() throws IOException {
            synchronized (OpenFiles.this) {
                // Code that stops early when it is interrupted has written only a part.
                if (!unfinished.containsKey(replacement)
                        || (Thread.currentThread().isInterrupted() && !wasInterrupted)) {
                    throw new FileSystemException(path.toString(), null, messages.get("failure.abandoned"));
                }
                replacement.finish();
                try {
                    replacement.rename();
                } catch (FileSystemException e) {
                    throw failure(path, "failure.no-rename", e);
                }
            }
        }

        @Override
        public void close() throws IOException {
            drop(replacement);
        }
    }

    private IOException failure(Path path, String key, FileSystemException cause) {
        String reason = cause instanceof AccessDeniedException ? messages.get("file.denied") : cause.getReason();
        return new FileSystemException(
                path.toString(),
                null,
                messages.get(key, reason != null ? reason : cause.getClass().getSimpleName()));
    }

    /** From now on, replacing an input can be undone until {@link #end}. */
    public synchronized void keepBackups() {
        backups = new HashMap<>();
    }

    /**
     * Completes the inputs that are being replaced after a success, and otherwise restores those that were.
     *
     * @return the restored files
     */
    public synchronized List<Path> end(boolean succeeded) throws IOException {
        for (Replacement replacement : new HashSet<>(unfinished.keySet())) {
            if (!succeeded) {
                drop(replacement);
            } else if (unfinished.getOrDefault(replacement, false)) {
                replaceInput(replacement);
            }
        }
        hasFailed |= backups != null && !succeeded;
        Map<Path, Replacement> kept = backups == null ? Map.of() : backups;
        backups = null;
        updateHook();
        for (Replacement backup : kept.values()) {
            try {
                if (!succeeded) {
                    backup.renameOrOverwrite();
                }
            } catch (IOException e) {
                throw new IOException(messages.get(
                        "failure.not-restored", backup.target, String.valueOf(e.getMessage()), backup.temporary));
            }
            backup.discard();
        }
        return succeeded ? List.of() : List.copyOf(kept.keySet());
    }

    private synchronized Replacement begin(Path target, Path folder, boolean outlivesWork) throws IOException {
        Replacement replacement = new Replacement(target, folder);
        unfinished.put(replacement, outlivesWork);
        updateHook();
        return replacement;
    }

    private synchronized void replaceInput(Replacement replacement) throws IOException {
        if (!unfinished.containsKey(replacement)) {
            return;
        }
        try {
            if (hasFailed) {
                throw new FileSystemException(replacement.target.toString(), null, messages.get("failure.abandoned"));
            }
            replacement.finish();
            if (backups != null && !backups.containsKey(replacement.target)) {
                backups.put(replacement.target, replacement.backUp());
            }
            replacement.renameOrOverwrite();
        } finally {
            drop(replacement);
        }
    }

    private synchronized void drop(Replacement replacement) throws IOException {
        unfinished.remove(replacement);
        updateHook();
        replacement.discard();
    }

    /** While there are hidden files, the JVM must not end without seeing to them. */
    private void updateHook() {
        boolean needed = !unfinished.isEmpty() || (backups != null && !backups.isEmpty());
        try {
            if (needed && hook == null) {
                hook = new Thread(this::endWithProcess, "cli-files");
                Runtime.getRuntime().addShutdownHook(hook);
            } else if (!needed && hook != null) {
                Runtime.getRuntime().removeShutdownHook(hook);
                hook = null;
            }
        } catch (IllegalStateException ignored) {
            // The JVM is ending already, and a shutdown hook of the program's may still write a file.
        }
    }

    private synchronized void endWithProcess() {
        try {
            end(!ProcessState.isEndingBySignal());
            // A draft that is still unfinished never will be.
            end(false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
