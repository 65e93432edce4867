package dev.cliparser.internal.files;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What Java has no call to ask about its own process. */
public final class ProcessState {
    static final Path STANDARD_INPUT = Path.of("/dev/fd/0");

    private ProcessState() {}

    /** Whether standard input was closed at the start. The JVM's first open file has then taken its place. */
    public static boolean isInputClosed() {
        File modules = new File(System.getProperty("java.home"), "lib/modules");
        return System.in.getClass() == BufferedInputStream.class && isSameFile(STANDARD_INPUT, modules.toPath());
    }

    /** Whether a signal is ending the JVM. Its thread waits for the shutdown hooks, under a name such as "SIGINT handler". */
    public static boolean isEndingBySignal() {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().matches("SIG(INT|TERM|HUP) handler"));
    }

    static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException absent) {
            return false;
        }
    }
}
