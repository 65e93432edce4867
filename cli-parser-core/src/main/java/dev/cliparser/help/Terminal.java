package dev.cliparser.help;

import dev.cliparser.Command;
import dev.cliparser.internal.terminal.StandardStreams;
import dev.cliparser.internal.terminal.TerminalProbe;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * Standard output or standard error as a person sees it: its width, whether it shows colour, and its encoding.
 *
 * <pre>{@code
 * Terminal out = Terminal.out();
 * out.print(out.formatter().help(command));
 * }</pre>
 */
public final class Terminal {
    private static final int NARROWEST = 20;

    /** Longer lines are hard to read. */
    private static final int WIDEST = 120;

    /** What a shell reports for a process that SIGPIPE has ended. */
    private static final int CLOSED_PIPE_STATUS = 141;

    private final int descriptor;

    private Terminal(int descriptor) {
        this.descriptor = descriptor;
    }

    /** Standard output. */
    public static Terminal out() {
        return new Terminal(1);
    }

    /** Standard error. */
    public static Terminal err() {
        return new Terminal(2);
    }

    /**
     * A formatter that fits this stream now. Its width is {@code COLUMNS}, else the terminal's, else 80, and lies
     * between 20 and 120. It has colour on a terminal, as {@code NO_COLOR}, {@code FORCE_COLOR} and {@code TERM} allow.
     * A stream that the program has replaced, as a test does, gets {@link HelpFormatter#standard()}.
     */
    public HelpFormatter formatter() {
        HelpFormatter standard = HelpFormatter.standard();
        if (!StandardStreams.isStandard(stream())) {
            return standard;
        }
        TerminalProbe device = new TerminalProbe(descriptor);
        int columns = TerminalProbe.number(variable("COLUMNS"));
        columns = columns > 0 ? columns : device.columns();
        HelpFormatter fitted =
                columns > 0 ? standard.withWidth(Math.max(NARROWEST, Math.min(columns, WIDEST))) : standard;
        return fitted.withColor(hasColor(device));
    }

    /** Prints a text as it is, and flushes. Where the locale names only ASCII, it is written as UTF-8. */
    public void print(String text) {
        PrintStream stream = stream();
        if (isAscii(text) || !StandardStreams.isStandard(stream)) {
            stream.print(text);
        } else {
            byte[] bytes = text.getBytes(charset());
            stream.write(bytes, 0, bytes.length);
        }
        stream.flush();
    }

    /**
     * Prints a program's last text, and returns the status to exit with. That is the given one, unless it is 0 and the
     * text could not be written. Then it is 141 for a pipe whose reader has gone, as for other tools, and otherwise 1,
     * after a line on standard error.
     */
    public int printLast(Command command, String text, int status) {
        print(text);
        if (status != 0 || text.isEmpty() || !stream().checkError()) {
            return status;
        }
        if (StandardStreams.isStandard(stream()) && new TerminalProbe(descriptor).isPipe()) {
            return CLOSED_PIPE_STATUS;
        }
        err().print(command.message("help.error", command.root(), command.message("error.cannot-write")) + "\n");
        return 1;
    }

    private PrintStream stream() {
        return descriptor == 1 ? System.out : System.err;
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
        boolean oldConsole = TerminalProbe.WINDOWS
                && term.isEmpty()
                && variable("WT_SESSION").isEmpty();
        // After System.setErr(System.out), or the reverse, there is no telling which descriptor the stream writes to.
        boolean merged = System.out.equals(System.err);
        return !term.equals("dumb")
                && !oldConsole
                && device.isTerminal()
                && (!merged || new TerminalProbe(descriptor == 1 ? 2 : 1).isTerminal());
    }

    private Charset charset() {
        String key = descriptor == 1 ? "stdout.encoding" : "stderr.encoding";
        String ofJava17 = System.getProperty("sun." + key, System.getProperty("native.encoding", "UTF-8"));
        try {
            Charset charset = Charset.forName(System.getProperty(key, ofJava17));
            // ASCII means that no locale was set, as in a container; the terminal is UTF-8 all the same.
            return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.UTF_8;
        }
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
