package dev.cliparser.spring.internal.handler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.Import;

/** A terminal command runs without its parent's record, and never ends in silence. */
class TerminalCommandTest {
    @CliCommand(name = "hub", envPrefix = "HUB")
    record Hub(String token, Action action) {}

    sealed interface Action {}

    @CliCommand(terminal = true)
    record Login(@CliArgument String user) implements Action {}

    @CliCommand(terminal = true)
    record NeedsRecord() implements Action {}

    @CliCommand(terminal = true)
    record NeedsBean() implements Action {}

    @CliCommand(terminal = true)
    record Forgotten() implements Action {}

    record Push() implements Action {}

    static class Client {
        private final Hub hub;

        Client(Hub hub) {
            this.hub = hub;
        }

        @CliHandler
        void push(Push push) {
            System.out.println("pushed with " + hub.token());
        }

        @CliHandler
        void needsBean(NeedsBean command) {}
    }

    @EnableCli(Hub.class)
    @CliTool
    @Import(Client.class)
    static class App {
        @CliHandler
        void login(Login login, Optional<Hub> hub) {
            System.out.println(login.user() + " " + hub.isPresent());
        }

        @CliHandler
        void needsRecord(NeedsRecord command, Hub hub) {}
    }

    @Test
    void itsHandlerRunsWithOrWithoutTheRecordAbove() {
        assertThat(CliTester.of(App.class).run("login", "ann").out()).isEqualTo("ann false\n");
        assertThat(CliTester.of(App.class)
                        .env("HUB_TOKEN", "t")
                        .run("login", "ann")
                        .out())
                .isEqualTo("ann true\n");
    }

    @Test
    void otherCommandsStillNeedTheValue() {
        assertThat(CliTester.of(App.class).run("push").status()).isEqualTo(2);
        assertThat(CliTester.of(App.class).env("HUB_TOKEN", "t").run("push").out())
                .isEqualTo("pushed with t\n");
    }

    @ParameterizedTest
    @CsvSource({"needs-record, is a terminal command", "needs-bean, is a terminal command", "forgotten, forgotten"})
    void workThatCannotBeDoneIsAFailure(String command, String reason) {
        CliTestResult result = CliTester.of(App.class).run(command);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains(reason);
    }
}
