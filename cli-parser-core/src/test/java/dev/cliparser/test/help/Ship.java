package dev.cliparser.test.help;

import dev.cliparser.Command;
import dev.cliparser.yaml.YamlSchema;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The program whose help the tests look at. */
public final class Ship {
    static final Command COMMAND = YamlSchema.load(Path.of("src/test/resources/help/ship.yml"));

    private Ship() {}

    public static void main(String[] args) {
        if (Boolean.getBoolean("capture")) {
            showCapturedOutput();
        }
        COMMAND.parseOrExit(args);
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
