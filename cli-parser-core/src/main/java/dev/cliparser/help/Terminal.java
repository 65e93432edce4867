package dev.cliparser.help;

import dev.cliparser.Command;
import dev.cliparser.internal.terminal.OutputEncoding;
import dev.cliparser.internal.terminal.StandardStreams;
import dev.cliparser.internal.terminal.TerminalProbe;
import java.io.PrintStream;

/**
 * Standard output or standard error, with its width, colour support and encoding.
 *
 * <pre>{@code
 * Terminal out = Terminal.out();
 * out.print(out.formatter().help(command));
 * }</pre>
 */
public final class Terminal {
    private static final int NARROWEST = 20;
    private static final int USUAL = 80;

    /** Longer lines are hard to read. */
    private static final int WIDEST = 120;

    private final int descriptor;

    private Terminal(int descriptor) {
        this.descriptor = descriptor;
    }

    /** Returns the terminal that writes to {@code System.out}. */
    public static Terminal out() {
        return new Terminal(1);
    }

    /** Returns the terminal that writes to {@code System.err}. */
    public static Terminal err() {
        return new Terminal(2);
    }

    /** Returns whether this stream leads to a terminal, and not to a pipe, a file or a stream that a test has set. */
    public boolean isTerminal() {
        return StandardStreams.leadsToStandard(stream()) && new TerminalProbe(descriptor).isTerminal();
    }

    /** Returns the width in columns: the {@code COLUMNS} environment variable, or else the terminal's, or else 80. */
    public int width() {
        return StandardStreams.leadsToStandard(stream()) ? width(new TerminalProbe(descriptor)) : USUAL;
    }

    /**
     * Returns whether the user wants colour on this stream.
     *
     * <p>A non-empty {@code NO_COLOR} turns colour off. Otherwise a non-empty {@code FORCE_COLOR} turns it on, or off
     * if it is {@code 0} or {@code false}. With neither, colour is used if the stream is a terminal that supports it
     * and {@code TERM} is not {@code dumb}. A stream that the program has replaced, as tests do, has none.
     */
    public boolean hasColor() {
        return StandardStreams.leadsToStandard(stream()) && hasColor(new TerminalProbe(descriptor));
    }

    /**
     * Returns a formatter that fits this stream at the time of the call. It has the {@link #width}, kept between 20 and
     * 120, and {@linkplain #hasColor colour}. If the program has replaced the stream, as tests do, the result is {@link
     * HelpFormatter#standard()}.
     */
    public HelpFormatter formatter() {
        HelpFormatter standard = HelpFormatter.standard();
        if (!StandardStreams.leadsToStandard(stream())) {
            return standard;
        }
        TerminalProbe device = new TerminalProbe(descriptor);
        return standard.withWidth(Math.max(NARROWEST, Math.min(width(device), WIDEST)))
                .withColor(hasColor(device));
    }

    /**
     * Prints the text without adding a line break, and flushes the stream. If the platform's encoding is ASCII, as in a
     * container with no locale, the text is written as UTF-8.
     */
    public void print(String text) {
        PrintStream stream = stream();
        if (isAscii(text) || !StandardStreams.isStandard(stream)) {
            stream.print(text);
        } else {
            byte[] bytes = text.getBytes(OutputEncoding.of(descriptor, System.getProperty("native.encoding", "UTF-8")));
            stream.write(bytes, 0, bytes.length);
        }
        stream.flush();
    }

    /**
     * Prints a program's final output, and returns the status to exit with. This method does not exit.
     *
     * @param command supplies the program's name and messages for reporting a failed write
     * @param status the exit status that the program intends
     * @return {@code status}, unless it is 0 and the text could not be written. In that case 141 if the stream is a
     *     pipe that its reader has closed, and otherwise 1, after an error message on standard error
     */
    public int printLast(Command command, String text, int status) {
        print(text);
        if (status != 0 || text.isEmpty() || !stream().checkError()) {
            return status;
        }
        if (StandardStreams.isStandard(stream()) && new TerminalProbe(descriptor).isPipe()) {
            return TerminalProbe.CLOSED_PIPE_STATUS;
        }
        err().print(command.message("help.error", command.root(), command.message("error.cannot-write")) + "\n");
        return 1;
    }

    private PrintStream stream() {
        return descriptor == 1 ? System.out : System.err;
    }

    private static int width(TerminalProbe device) {
        int columns = TerminalProbe.number(variable("COLUMNS"));
        columns = columns > 0 ? columns : device.columns();
        return columns > 0 ? columns : USUAL;
    }

    private boolean hasColor(TerminalProbe device) {
        if (!variable("NO_COLOR").isEmpty()) {
            return false;
        }
        String forced = variable("FORCE_COLOR");
        if (!forced.isEmpty()) {
            return !forced.equals("0") && !forced.equalsIgnoreCase("false");
        }
        String term = variable("TERM");
        // The old console of Windows prints escapes as they are.
        boolean oldConsole = TerminalProbe.isWindows()
                && term.isEmpty()
                && variable("WT_SESSION").isEmpty();
        // After System.setErr(System.out), or the reverse, there is no telling which descriptor the stream writes to.
        boolean merged = System.out.equals(System.err);
        return !term.equals("dumb")
                && !oldConsole
                && device.isTerminal()
                && (!merged || new TerminalProbe(descriptor == 1 ? 2 : 1).isTerminal());
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7f) {
                return false;
            }
        }
        return true;
    }

    private static String variable(String name) {
        String value = System.getenv(name);
        return value == null ? "" : value;
    }
}
