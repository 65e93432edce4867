package dev.cliparser.demo;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.springframework.boot.ExitCodeGenerator;
import org.springframework.stereotype.Component;

/** Reports the files that cannot be used. Like {@code wc}, the tool goes on with the others and fails at the end. */
@Component
final class Problems implements ExitCodeGenerator {
    private int status;

    void warn(String message) {
        System.err.println("demo-app: " + oneLine(message));
    }

    void fail(Path file, IOException cause) {
        warn(file + ": " + reason(cause));
        status = 1;
    }

    @Override
    public int getExitCode() {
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
