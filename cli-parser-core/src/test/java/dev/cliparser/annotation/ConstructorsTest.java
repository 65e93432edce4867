package dev.cliparser.annotation;

import static dev.cliparser.annotation.CommandLines.bind;
import static dev.cliparser.annotation.CommandLines.error;
import static dev.cliparser.annotation.CommandLines.errors;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliparser.Problem;
import dev.cliparser.Secret;
import dev.cliparser.UsageException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConstructorsTest {
    record Span(int from, int until) {
        Span {
            if (from < 0) {
                throw new IllegalArgumentException("from must not be negative");
            }
            if (until == 13) {
                throw new IllegalArgumentException("unlucky");
            }
            if (until == 99) {
                throw new IllegalStateException("a bug");
            }
            if (until < from) {
                throw UsageException.forParameter("until", "must come last");
            }
        }
    }

    @CliCommand
    record Compare(
            @CliOptions(prefix = "old") Span before,
            @CliOptions(prefix = "new") Span after) {}

    @Test
    void refusalsComeTogetherAndNameTheirOptions() {
        String line = "--old-from -1 --old-until 2 --new-from 5 --new-until 4";
        List<Problem> errors = errors(Compare.class, line);
        assertThat(errors).extracting(Problem::parameter).containsExactly("old-from", "new-until");
        assertThat(errors.get(1).message()).contains("--new-until", "'4'", "must come last");
        assertThat(bind(Compare.class, line).find(Compare.class)).isEmpty();
    }

    @Test
    void aMessageThatNamesNoComponentListsTheOptionsGiven() {
        assertThat(error(Compare.class, "--old-from 1 --old-until 2 --new-from 1 --new-until 13")
                        .message())
                .isEqualTo("unlucky (check --new-from or --new-until)");
    }

    @Test
    void otherExceptionsAreNotTheUsersFault() {
        assertThatThrownBy(() -> bind(Compare.class, "--old-from 1 --old-until 99 --new-from 1 --new-until 2"))
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("a bug");
    }

    @CliCommand
    record Mail(String to, String serverName) {
        Mail {
            if (!to.isEmpty()) {
                throw new IllegalArgumentException("unable to use this serverName");
            }
        }
    }

    @Test
    void aShortNameInASentenceIsJustAWord() {
        assertThat(error(Mail.class, "--to a --server-name b").parameter()).isEqualTo("server-name");
    }

    @CliCommand
    record Only(int port) {
        Only {
            if (port == 0) {
                throw new IllegalArgumentException();
            }
        }
    }

    @Test
    void theOnlyComponentIsBlamedEvenWithNoMessage() {
        assertThat(error(Only.class, "--port 0").message()).contains("--port", "not allowed");
    }

    @CliCommand
    record Account(
            String user,
            Secret password,
            @CliOption(secret = true) int pin) {
        Account {
            if (!user.isEmpty()) {
                throw new IllegalArgumentException("user has " + password.reveal() + " and " + pin);
            }
        }
    }

    @Test
    void secretsInAMessageAreMasked() {
        assertThat(error(Account.class, "--user u --password hunter2 --pin 42").message())
                .endsWith("user has *** and ***");
    }
}
