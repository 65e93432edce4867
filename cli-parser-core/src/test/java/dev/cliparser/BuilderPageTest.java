package dev.cliparser;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The examples of docs/builder.md. */
class BuilderPageTest {
    static final Option<Integer> PORT = Option.builder("port", ValueType.INT)
            .names("-p", "--port")
            .defaultValue("8080")
            .build();
    static final Argument<List<Path>> FILES =
            Argument.builder("files", ValueType.PATH).multiple().build();
    static final Command SERVE =
            Command.builder("serve").option(PORT).argument(FILES).build();

    @Test
    void aPlainMain() {
        String[] args = {"a"};

        ParsedArguments parsed = SERVE.parseOrExit(args);
        int port = parsed.get(PORT);
        List<Path> files = parsed.get(FILES);

        assertThat(port).isEqualTo(8080);
        assertThat(files).containsExactly(Path.of("a"));
    }

    @Test
    void anOutcome() {
        Outcome outcome = SERVE.parse(List.of("-p", "80"), Map.of());
        List<String> missing = outcome.analysis().missing();

        assertThat(outcome).isInstanceOf(UsageError.class);
        assertThat(missing).containsExactly("files");
    }

    @Test
    void aTypeAndCallbacks() {
        Option<ZoneId> zone = Option.builder("zone", ValueType.of("zone", ZoneId.class, ZoneId::of))
                .required()
                .onValue(value -> {
                    if (!value.getId().startsWith("Europe/")) {
                        throw new UsageException("only European zones are served");
                    }
                })
                .onProblem(problem -> problem.message() + ", such as --zone Europe/Oslo")
                .build();
        Command command = Command.builder("app").option(zone).build();

        assertThat(command.parse("--zone=UTC").text())
                .contains("invalid value 'UTC' for '--zone': only European zones");
        assertThat(command.parse().text()).contains("missing option '--zone', such as --zone Europe/Oslo");
    }
}
