package dev.cliparser.spring.internal.handler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.ParsedArguments;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.CliValue;
import dev.cliparser.spring.ConditionalOnCommand;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.CommandLineRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Scope;

/** A command that nothing handles must not pass for a success in silence. */
class UnhandledCommandTest {
    @CliCommand(name = "tool")
    record Tool(Action action) {}

    sealed interface Action {}

    record Add() implements Action {}

    record Show(Optional<String> format) implements Action {}

    record Call() implements Action, Callable<Integer> {
        @Override
        public Integer call() {
            return 0;
        }
    }

    record Own() implements Action {
        @CliHandler
        void run() {}
    }

    @CliCommand(properties = "tool.mode=quiet")
    record Tune() implements Action {}

    @EnableCli(Tool.class)
    static class App {
        App(Tool forItsGlobalOptions) {}

        @CliHandler
        void add(Add add) {}
    }

    @ParameterizedTest
    @CsvSource({
        "show, '@CliHandler(\"show\") to a bean'",
        "call, The record Call only holds values",
        "own, The record Own only holds values"
    })
    void itIsReportedWithTheCure(String command, String cure) {
        assertThat(CliTester.of(App.class).run(command).err())
                .startsWith("tool: warning: nothing handles 'tool " + command + "'.")
                .contains(cure)
                .hasLineCount(1);
    }

    @EnableCli(Tool.class)
    static class Bare {}

    static class ByRecord extends Bare {
        ByRecord(Show show) {}
    }

    static class ByRoot extends Bare {
        ByRoot(Tool tool) {}
    }

    static class ByValue extends Bare {
        ByValue(@CliValue("format") Optional<String> format) {}
    }

    static class ByParsed extends Bare {
        ByParsed(ParsedArguments parsed) {}
    }

    static class ByRunner extends Bare {
        @Bean
        CommandLineRunner runner() {
            return args -> {};
        }
    }

    static class ByCondition extends Bare {
        @Bean
        @ConditionalOnCommand("show")
        String shown() {
            return "";
        }
    }

    @ParameterizedTest
    @ValueSource(
            classes = {ByRecord.class, ByRoot.class, ByValue.class, ByParsed.class, ByRunner.class, ByCondition.class})
    void otherWaysToHandleItCount(Class<?> app) {
        assertThat(CliTester.of(app).run("show").err()).isEmpty();
    }

    @Test
    void aHandlerOrPropertiesCountButAnotherCommandsBeansDoNot() {
        assertThat(CliTester.of(App.class).run("add").err()).isEmpty();
        assertThat(CliTester.of(App.class).run("tune").err()).isEmpty();
        assertThat(CliTester.of(ByCondition.class).run("add").err()).contains("nothing handles");
        assertThat(CliTester.of(Bare.class).run("add").err()).contains("nothing handles");
    }

    interface Viewer {}

    static class ConsoleViewer implements Viewer {
        ConsoleViewer() {
            System.out.println("A viewer was made.");
        }

        @CliHandler
        int show(Show show) {
            return 4;
        }
    }

    static class ByPrototype extends Bare {
        @Bean
        @Scope("prototype")
        Viewer viewer() {
            return new ConsoleViewer();
        }
    }

    static class ByLazyBean extends Bare {
        @Bean
        @Lazy
        Viewer viewer() {
            return new ConsoleViewer();
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {ByPrototype.class, ByLazyBean.class})
    void aHandlerBehindAnInterfaceRuns(Class<?> app) {
        CliTestResult result = CliTester.of(app).run("show");

        assertThat(result.status()).isEqualTo(4);
        assertThat(result.out()).containsOnlyOnce("A viewer was made.");
        assertThat(result.err()).isEmpty();
    }
}
