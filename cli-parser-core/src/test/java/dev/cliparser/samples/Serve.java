package dev.cliparser.samples;

import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.Option;
import dev.cliparser.ParsedArguments;
import dev.cliparser.ValueType;
import java.nio.file.Path;
import java.util.List;

public class Serve {
    static final Option<Integer> PORT = Option.builder("port", ValueType.INT)
            .names("-p", "--port")
            .defaultValue("8080")
            .build();
    static final Argument<List<Path>> FILES =
            Argument.builder("files", ValueType.PATH).multiple().build();
    static final Command SERVE =
            Command.builder("serve").option(PORT).argument(FILES).build();

    public static void main(String[] args) {
        ParsedArguments parsed = SERVE.parseOrExit(args);
        int port = parsed.get(PORT);
        List<Path> files = parsed.get(FILES);
        System.out.println("Serving " + files + " on " + port);
    }
}
