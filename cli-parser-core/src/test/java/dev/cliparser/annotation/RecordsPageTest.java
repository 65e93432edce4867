package dev.cliparser.annotation;

import static dev.cliparser.annotation.CommandLines.error;
import static dev.cliparser.annotation.CommandLines.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.Secret;
import dev.cliparser.samples.Backup;
import java.net.URI;
import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The examples of docs/reference/records.md. */
class RecordsPageTest {
    record Endpoint(URI url, Optional<Secret> token) {}

    @CliCommand
    record Sync(
            @CliOptions(prefix = "source") Endpoint source,
            @CliOptions(prefix = "target") Endpoint target) {}

    @Test
    void setsOfOptions() {
        assertThat(read(Sync.class, "--source-url a --target-url b --target-token t")
                        .target())
                .isEqualTo(new Endpoint(URI.create("b"), Optional.of(Secret.of("t"))));
    }

    @CliCommand
    record Report(LocalDate since, LocalDate until) {
        Report {
            if (until.isBefore(since)) {
                throw new IllegalArgumentException("until must not be before since");
            }
        }
    }

    @Test
    void checksOfYourOwn() {
        assertThat(error(Report.class, "--since 2024-02-02 --until 2024-02-01").message())
                .isEqualTo("invalid value '2024-02-01' for '--until': until must not be before since");
    }

    @CliView("restore")
    record Restoring(String id, boolean verbose) {}

    @Test
    void views() {
        Command command = RecordCommand.of(Backup.class).command();
        String[] args = {"restore", "42"};
        RecordBinder<Restoring> binder = RecordBinder.of(Restoring.class, command);
        Bound bound = binder.bind(command.parseOrExit(args));
        Optional<Restoring> restoring = bound.find(Restoring.class);
        assertThat(restoring).contains(new Restoring("42", false));
    }
}
