package dev.cliparser.spring.internal.tool;

import dev.cliparser.internal.terminal.TerminalProbe;
import dev.cliparser.spring.internal.support.Causes;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.ExitCodeGenerator;

/**
 * Stands between {@code System.out} and the JVM's own stream, which hides that a write has failed. A tool would go on
 * working for a reader that has left, and end with status 0 on a full disk.
 */
public final class CheckedOutput extends OutputStream {
    /** An {@code Error}, so that it passes a handler's {@code catch (Exception e)}. */
    public static final class Failure extends Error implements ExitCodeGenerator {
        private static final long serialVersionUID = 1;

        private final boolean closedPipe;

        /** The message is the system's own reason, if it gives one. */
        private Failure(boolean closedPipe) {
            super(closedPipe ? null : reason());
            this.closedPipe = closedPipe;
        }

        /** The one that an exception is, is caused by, or was interrupted for; or null. */
        public static @Nullable Failure in(Throwable thrown) {
            for (Throwable suppressed : thrown.getSuppressed()) {
                if (suppressed instanceof Failure lost) {
                    return lost;
                }
            }
            return Causes.find(thrown, Failure.class);
        }

        public boolean isClosedPipe() {
            return closedPipe;
        }

        @Override
        public int getExitCode() {
            return closedPipe ? TerminalProbe.CLOSED_PIPE_STATUS : 1;
        }
    }

    /** A thread that writes this often after its failure has caught it, and would go on for ever. */
    private static final int MOST_LOST_WRITES = 1000;

    private final PrintStream original = System.out;
    private final Thread worker = Thread.currentThread();
    private final Consumer<Failure> stopWork;

    /** Each thread is unwound once, so that printing does not also cut its {@code finally} short. */
    private final Set<Thread> unwound = Collections.newSetFromMap(new WeakHashMap<>());

    private @Nullable Failure failure;
    private int lostWrites;
    private boolean unwinds = true;

    /** The consumer hears of a failure that will not by itself unwind the thread that makes this. */
    CheckedOutput(Consumer<Failure> stopWork) {
        this.stopWork = stopWork;
    }

    /** Takes the place of {@code System.out}. {@code onLostLetter} is called once if the charset lacks one. */
    void install(Charset charset, Runnable onLostLetter) {
        System.setOut(new ToolPrintStream(this, original, charset, onLostLetter));
    }

    /** The work is over, and what is printed from now on is not worth failing for. Returns the failure, if any. */
    synchronized @Nullable Failure finish() {
        unwinds = false;
        flush();
        return failure;
    }

    @Override
    public synchronized void write(int b) {
        original.write(b);
        if (b == '\n') {
            flush();
        }
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        if (failure == null) {
            original.write(bytes, offset, length);
        }
        flush();
    }

    /** The JVM's stream flushes after each write anyway, so asking it for errors changes no timing. */
    @Override
    public synchronized void flush() {
        if (failure == null && original.checkError()) {
            failure = new Failure(new TerminalProbe(1).isPipe());
        }
        if (failure == null || !unwinds) {
            return;
        }
        if (!Thread.currentThread().equals(worker) || ++lostWrites == MOST_LOST_WRITES) {
            stopWork.accept(failure);
        }
        if (unwound.add(Thread.currentThread())) {
            throw failure;
        }
    }

    /** A {@code PrintStream} keeps no exception. Writing past it fails for the same reason, and tells it. */
    private static @Nullable String reason() {
        try {
            new FileOutputStream(FileDescriptor.out).write('\n');
            return null;
        } catch (IOException e) {
            return e.getMessage();
        }
    }
}
