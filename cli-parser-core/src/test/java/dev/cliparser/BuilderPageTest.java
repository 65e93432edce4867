package dev.cliparser;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import org.junit.jupiter.api.Test;

/** The examples of docs/guide/plain-java.md. */
class BuilderPageTest {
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
