package dev.cliparser.internal.terminal;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;

/**
 * Tells whether a stream writes to standard output or error, or to something that the program put in its place. Java
 * has no call for that, and hides what a stream wraps.
 */
public final class StandardStreams {
    /** The buffer that Java 17 and 25 give their own streams. A program's has 8192 bytes unless it says otherwise. */
    private static final int JVM_BUFFER = 128;

    private static final int BEYOND_ANY_BUFFER = 1 << 16;

    /** A stream that passes all bytes on to another, as a tool's {@code System.out} does. */
    public interface Forwarding {
        PrintStream target();
    }

    private StandardStreams() {}

    /** Whether what is printed on the stream comes out of standard output or error. */
    public static boolean leadsToStandard(PrintStream stream) {
        return isStandard(
                stream.getClass() != PrintStream.class && stream instanceof Forwarding one ? one.target() : stream);
    }

    /** Whether the stream ends in a descriptor, and is either built like the JVM's own or has no other to write to. */
    public static boolean isStandard(PrintStream stream) {
        if (stream.getClass().equals(PrintStream.class) && new Throwable().getStackTrace().length == 0) {
            // With -XX:-StackTraceInThrowable nothing can be seen, and few programs replace a stream.
            return true;
        }
        if (!stream.getClass().equals(PrintStream.class) || !reachesDescriptor(stream, BEYOND_ANY_BUFFER)) {
            return false;
        }
        if (reachesDescriptor(stream, JVM_BUFFER) && !reachesDescriptor(stream, JVM_BUFFER - 1)) {
            return true;
        }
        File[] descriptors = TerminalProbe.isWindows() ? null : new File("/proc/self/fd").listFiles();
        if (descriptors == null) {
            // Without the list, only a Java whose buffer is known shows that the stream was replaced.
            int java = Runtime.version().feature();
            return java != 17 && java != 25;
        }
        for (File descriptor : descriptors) {
            if (TerminalProbe.number(descriptor.getName()) > 2 && isWriteOnly(descriptor)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Whether a write of this length passes through a buffer to a descriptor. The array is empty, so nothing is
     * written: the innermost stream that the write reaches throws, and its name is in the trace.
     */
    private static boolean reachesDescriptor(PrintStream stream, int length) {
        try {
            stream.write(new byte[0], 0, length);
            return false;
        } catch (RuntimeException rejected) {
            boolean file = false;
            boolean buffered = false;
            for (StackTraceElement frame : rejected.getStackTrace()) {
                file |= frame.getClassName().equals("java.io.FileOutputStream");
                buffered |= frame.getClassName().equals("java.io.BufferedOutputStream");
            }
            return file && buffered;
        }
    }

    /** Linux shows a descriptor's mode as the permissions of its link. A {@code FileOutputStream} only writes. */
    private static boolean isWriteOnly(File descriptor) {
        try {
            Set<PosixFilePermission> mode =
                    Files.getPosixFilePermissions(descriptor.toPath(), LinkOption.NOFOLLOW_LINKS);
            return mode.contains(PosixFilePermission.OWNER_WRITE) && !mode.contains(PosixFilePermission.OWNER_READ);
        } catch (IOException closedSince) {
            return false;
        }
    }
}
