package dev.cliparser.internal.terminal;

import dev.cliparser.Prompter;
import java.io.ByteArrayOutputStream;
import java.io.Console;
import java.io.IOError;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Asks on the console; or, when only standard output is redirected, as in {@code x=$(app)}, on standard error. */
public final class TerminalPrompter implements Prompter {
    @Override
    public @Nullable String ask(String question, boolean secret, @Nullable String complaint) {
        if (System.in instanceof Prompter standIn) {
            // A test stands in for the user.
            return standIn.ask(question, secret, complaint);
        }
        String text = complaint == null ? question : complaint + "\n" + question;
        try {
            Console console = console();
            if (console != null) {
                return askConsole(console, text, secret);
            }
            return run("sh", "-c", "test -t 0 && test -t 2") ? askStandardStreams(text, secret) : null;
        } catch (IOException | IOError e) {
            return null;
        }
    }

    /** The console, if it is a terminal. */
    @SuppressWarnings("SystemConsoleNull") // That is what isTerminal is asked for.
    public static @Nullable Console console() {
        Console console = System.console();
        try {
            // Java 22 to 24 have a console even with no terminal.
            return console == null
                            || Boolean.TRUE.equals(
                                    Console.class.getMethod("isTerminal").invoke(console))
                    ? console
                    : null;
        } catch (ReflectiveOperationException before22) {
            return console;
        }
    }

    private static @Nullable String askConsole(Console console, String text, boolean secret) {
        if (!secret) {
            return console.readLine("%s", text);
        }
        char[] answer = console.readPassword("%s", text);
        return answer == null ? null : new String(answer);
    }

    private static @Nullable String askStandardStreams(String text, boolean secret) throws IOException {
        if (!secret) {
            return readLine(text);
        }
        Thread restore = new Thread(() -> run("stty", "echo"));
        Runtime.getRuntime().addShutdownHook(restore);
        try {
            return run("stty", "-echo") ? readLine(text) : null;
        } finally {
            run("stty", "echo");
            Runtime.getRuntime().removeShutdownHook(restore);
            System.err.println();
        }
    }

    /** Byte by byte, so that what follows the answer is left for the program. */
    private static @Nullable String readLine(String text) throws IOException {
        System.err.print(text);
        System.err.flush();
        ByteArrayOutputStream answer = new ByteArrayOutputStream();
        for (int b = System.in.read(); b != '\n'; b = System.in.read()) {
            if (b < 0) {
                return null;
            }
            answer.write(b);
        }
        return answer.toString(Charset.forName(System.getProperty("native.encoding", "UTF-8")));
    }

    private static boolean run(String... command) {
        try {
            return new ProcessBuilder(command).inheritIO().start().waitFor() == 0;
        } catch (IOException noSuchTool) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
