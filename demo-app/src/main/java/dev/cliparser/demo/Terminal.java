package dev.cliparser.demo;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Objects;
import org.springframework.stereotype.Component;

/** Where results and complaints go. It turns the complaints into the exit status. */
@Component
final class Terminal {
    /** What a shell reports for a tool that SIGPIPE ended. */
    private static final int BROKEN_PIPE = 141;

    // Not System.out, which would hide that the reader has gone.
    private final Writer out = new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8));
    private boolean open = true;
    private int status;

    /** Whether results still reach anyone. If not, there is no point in going on. */
    boolean isOpen() {
        return open;
    }

    void print(String text) {
        if (!open) {
            return;
        }
        try {
            out.write(text);
            out.flush();
        } catch (IOException e) {
            open = false;
            if (String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
                status = BROKEN_PIPE;
            } else {
                fail("standard output", e);
            }
        }
    }

    void warn(String message) {
        System.err.println("demo-app: " + oneLine(message));
    }

    /** Reports a file that cannot be used, and makes the run end with status 1. */
    void fail(Object file, IOException cause) {
        warn(file + ": " + reason(cause));
        status = 1;
    }

    int status() {
        return status;
    }

    /** A file's name may hold line breaks and escape sequences. */
    static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "No such file or directory";
        }
        if (cause instanceof AccessDeniedException) {
            return "Permission denied";
        }
        if (cause instanceof FileSystemLoopException) {
            return "Symbolic link loop";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(reason, "Input/output error");
    }
}
