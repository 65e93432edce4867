package dev.cliparser.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.annotation.CliCommand;
import dev.cliparser.spring.fixtures.Apps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;

class ConditionalOnCommandTest {
    @CliCommand(name = "git")
    record Git(Action action) {}

    sealed interface Action {}

    record Status() implements Action {}

    record Remote(RemoteAction action) implements Action {}

    sealed interface RemoteAction {}

    record Add() implements RemoteAction {}

    record Remove() implements RemoteAction {}

    @EnableCli(Git.class)
    static class App {
        @Bean
        @ConditionalOnCommand("remote")
        String remote() {
            return "remote";
        }

        @Bean
        @ConditionalOnCommand({"status", "remote add"})
        String either() {
            return "either";
        }
    }

    @ConditionalOnCommand("remot")
    static class Misspelt {}

    @ParameterizedTest
    @CsvSource({"status, either", "remote add, remote either", "remote remove, remote", "status --cli.enabled=false, ''"
    })
    void aBeanIsMadeForItsCommandAndThoseBelow(String line, String beans) {
        try (var context = Apps.of(App.class).run(line.split(" ", -1))) {
            assertThat(context.getBeanNamesForType(String.class))
                    .containsExactlyInAnyOrder(beans.isEmpty() ? new String[0] : beans.split(" ", -1));
        }
    }

    @Test
    void aTestWithNoArgumentsChoosesNoCommand() {
        new ApplicationContextRunner()
                .withUserConfiguration(App.class)
                .run(context -> assertThat(context).doesNotHaveBean(String.class));
    }

    @Test
    void anUnknownNameAndALateParseAreMistakes() {
        assertThat(Apps.of(App.class, Misspelt.class).mistakes("status"))
                .contains("Misspelt", "'remot'", "'remote add'");
        assertThat(Apps.of(App.class).with("cli.stage=context").mistakes("status"))
                .contains("before the context exists");
    }

    @Test
    void theAotBuildFails() {
        System.setProperty("spring.aot.processing", "true");
        try {
            assertThat(Apps.of(App.class).mistakes()).contains("AOT", "Use @CliHandler");
        } finally {
            System.clearProperty("spring.aot.processing");
        }
    }
}
