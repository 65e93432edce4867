package dev.cliparser.help;

import dev.cliparser.Command;
import dev.cliparser.yaml.YamlSchema;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The program whose help the tests look at. */
public final class Ship {
    static final Command COMMAND = YamlSchema.load(Path.of("src/test/resources/help/ship.yml"));

    /** Kept open, as a log file is. */
    static OutputStream log;

    private Ship() {}

    public static void main(String[] args) throws IOException {
        String file = System.getProperty("file");
        switch (System.getProperty("stream", "")) {
            case "captured" -> showCapturedOutput();
            case "file" -> System.setOut(buffered(new FileOutputStream(file), Integer.getInteger("buffer", 8192)));
            case "rewrapped" -> System.setOut(buffered(new FileOutputStream(FileDescriptor.out), 8192));
            case "merged" -> System.setOut(System.err);
            case "logging" -> log = new FileOutputStream(file);
            default -> {}
        }
        COMMAND.parseOrExit(args);
    }

    private static PrintStream buffered(OutputStream out, int size) {
        return new PrintStream(new BufferedOutputStream(out, size), true, StandardCharsets.UTF_8);
    }

    private static void showCapturedOutput() {
        PrintStream real = System.out;
        ByteArrayOutputStream captured = new ByteArrayOutputStream();
        System.setOut(new PrintStream(captured, true, StandardCharsets.UTF_8));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            real.print("captured:\n");
            real.writeBytes(captured.toByteArray());
            real.flush();
        }));
    }
}
