package dev.cliparser.internal.terminal;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** What the operating system knows about descriptor 1 or 2. A process is started only for what may be a terminal. */
public final class TerminalProbe {

    private static final int NOT_ASKED = -2;
    private static final int NO_TERMINAL = -1;
    private static final int FILE_TYPE = 0xF000;
    private static final int CHARACTER_DEVICE = 0x2000;

    private static final int PIPE = 0x1000;
    private static final int SOCKET = 0xC000;

    /** What a shell reports for a process that SIGPIPE has ended. */
    public static final int CLOSED_PIPE_STATUS = 141;

    private final int descriptor;
    private int columns = NOT_ASKED;

    public TerminalProbe(int descriptor) {
        this.descriptor = descriptor;
    }

    public static boolean isWindows() {
        return System.getProperty("os.name", "").startsWith("Windows");
    }

    /** A whole number, or 0 if the text is none. */
    public static int number(String text) {
        try {
            return text.isEmpty() ? 0 : Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    public boolean isTerminal() {
        if (isWindows()) {
            return descriptor == 1 && TerminalPrompter.console() != null;
        }
        return hasProc() ? isLinkedToTerminal() : columns() != NO_TERMINAL;
    }

    /** The terminal's width; not above 0 if there is no terminal or it does not tell. */
    public int columns() {
        if (columns == NOT_ASKED) {
            boolean possible = !isWindows() && (hasProc() ? isLinkedToTerminal() : mayBeCharacterDevice());
            columns = possible ? askStty() : NO_TERMINAL;
        }
        return columns;
    }

    private static boolean hasProc() {
        return new File("/proc/self/fd").exists();
    }

    private boolean isLinkedToTerminal() {
        try {
            String target = new File("/proc/self/fd", Integer.toString(descriptor)).getCanonicalPath();
            return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty") || target.equals("/dev/console");
        } catch (IOException e) {
            return false;
        }
    }

    public boolean isPipe() {
        if (isWindows()) {
            return !isFileOnWindows();
        }
        int type = fileType();
        // Some shells and runtimes make their pipes of sockets.
        return type == PIPE || type == SOCKET;
    }

    /** For a file, Java measures it. For a pipe it looks into it, which the writing end may not. */
    private boolean isFileOnWindows() {
        try {
            return new FileInputStream(descriptor == 1 ? FileDescriptor.out : FileDescriptor.err).available() >= 0;
        } catch (IOException e) {
            return false;
        }
    }

    private boolean mayBeCharacterDevice() {
        int type = fileType();
        return type == 0 || type == CHARACTER_DEVICE;
    }

    /** 0 where the system does not tell. */
    private int fileType() {
        try {
            Object mode = Files.getAttribute(Path.of("/dev/fd", Integer.toString(descriptor)), "unix:mode");
            return mode instanceof Integer bits ? bits & FILE_TYPE : 0;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException unknown) {
            return 0;
        }
    }

    /** stty asks about its input. It is handed the open descriptor, since after su the device cannot be opened anew. */
    private int askStty() {
        ProcessBuilder stty = descriptor == 1
                ? new ProcessBuilder("/bin/sh", "-c", "exec stty size <&1 >&2").redirectOutput(Redirect.INHERIT)
                : new ProcessBuilder("/bin/sh", "-c", "exec stty size <&2 2>&1").redirectError(Redirect.INHERIT);
        stty.environment().put("PATH", "/usr/bin:/bin:" + System.getenv().getOrDefault("PATH", "/bin"));
        try {
            Process process = stty.start();
            try (InputStream answer = descriptor == 1 ? process.getErrorStream() : process.getInputStream()) {
                String size = new String(answer.readAllBytes(), StandardCharsets.US_ASCII).strip();
                return process.waitFor() == 0 ? number(size.substring(size.lastIndexOf(' ') + 1)) : NO_TERMINAL;
            }
        } catch (IOException noShell) {
            return NO_TERMINAL;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return NO_TERMINAL;
        }
    }
}
