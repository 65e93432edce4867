package dev.cliparser.spring.internal.handler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.ParsedArguments;
import dev.cliparser.Values;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.CliValue;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.fixtures.Apps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

class HandlerTest {
    @CliCommand(name = "image")
    record Image(@CliOption(global = true) boolean verbose, List<Step> steps) {}

    sealed interface Step {}

    record Extent(@CliOption(defaultValue = "1") int width) {}

    record Resize(Extent size) implements Step {}

    record AddText(String text) implements Step {}

    @CliCommand(name = "stop")
    record Halt(int status) implements Step {}

    @EnableCli(Image.class)
    static class App {
        @Bean
        StringBuilder log() {
            return new StringBuilder();
        }
    }

    static class Steps {
        private final StringBuilder log;

        Steps(StringBuilder log) {
            this.log = log;
        }

        @CliHandler
        void resize(Image image, Resize resize, Extent size, Values own, @CliValue("width") long width) {
            log.append(
                    List.of(image.verbose(), resize.size().width(), size.width(), own.get("width", int.class), width));
        }

        @CliHandler("add-text")
        void text(@CliValue("text") String text, Optional<Resize> other, ParsedArguments all) {
            log.append(text).append(other.isPresent()).append(all.commandPath().size());
        }

        @CliHandler
        int halt(Halt halt) {
            log.append("stop").append(halt.status());
            return halt.status();
        }

        @Bean
        ApplicationRunner runner() {
            return arguments -> log.append("runner ");
        }
    }

    @Test
    void chainedCommandsRunInOrderAfterTheRunnersEachWithItsOwnValues() {
        assertThat(logOf(Steps.class, "--verbose resize --width 2 add-text --text #{1}${a} resize --width 3"))
                .isEqualTo("runner [true, 2, 2, 2, 2]#{1}${a}false3[true, 3, 3, 3, 3]");
    }

    @Test
    void aStatusOtherThanZeroStopsTheChainAndATestKeepsItsContext() {
        try (var context = asSpringTest("stop --status 0 stop --status 4 resize".split(" ", -1))) {
            assertThat(context.getBean(StringBuilder.class)).hasToString("runner stop0stop4");
            assertThat(context.isRunning()).isTrue();
            assertThat(SpringApplication.exit(context)).isEqualTo(4);
        }
    }

    @Test
    void aTestWithNoArgumentsCallsNoHandler() {
        try (var context = asSpringTest()) {
            assertThat(context.getBean(StringBuilder.class)).hasToString("runner ");
        }
    }

    @Test
    void aCallerOfRunCanCatchTheStatus() {
        assertThat(Apps.of(App.class, Steps.class).exit("stop", "--status", "5").getExitCode())
                .isEqualTo(5);
    }

    record AnyStep(StringBuilder log) {
        @CliHandler
        void any(Step step) {
            log.append(step);
        }
    }

    record Whole(StringBuilder log) {
        @CliHandler
        void all(Image image) {
            log.append(image.steps().size());
        }
    }

    @Test
    void aSealedInterfaceHandlesEachOfItsCommandsAndAParentAllAtOnce() {
        assertThat(logOf(AnyStep.class, "add-text --text a stop --status 1"))
                .isEqualTo("AddText[text=a]Halt[status=1]");
        assertThat(logOf(Whole.class, "resize resize")).isEqualTo("2");
    }

    public interface Job<T> {
        void run(T options);
    }

    static class ResizeJob implements Job<Resize> {
        @CliHandler
        @Override
        public void run(Resize options) {}
    }

    static class Proxies {
        @Bean
        Job<?> job(StringBuilder log, Environment environment) {
            ProxyFactory proxy = new ProxyFactory(new ResizeJob());
            proxy.setProxyTargetClass(environment.containsProperty("proxy.cglib"));
            proxy.addAdvice((MethodInterceptor) call -> {
                log.append("advised ").append(call.getMethod().getName());
                return call.proceed();
            });
            return (Job<?>) proxy.getProxy();
        }
    }

    @ParameterizedTest
    @CsvSource({"resize", "resize --proxy.cglib=true"})
    void theCallGoesThroughTheProxyEvenIfTheBeanMethodHidesItsClass(String line) {
        assertThat(logOf(Proxies.class, line)).isEqualTo("advised run");
    }

    record NeedsHalt(Halt halt) {
        @CliHandler("resize")
        void resize() {}
    }

    @Test
    void aBeanThatNeedsAnotherCommandIsUnmadeUnlessItsHandlerIsCalledFor() {
        assertThat(logOf(NeedsHalt.class, "add-text --text a")).isEmpty();
        assertThat(Apps.of(App.class, NeedsHalt.class).mistakes("resize"))
                .contains("NeedsHalt.resize", "needs another's values");
    }

    @CliCommand(name = "send")
    record Send(String to, @CliOption(terminal = true) boolean list) {}

    @EnableCli(Send.class)
    record Sender() {
        @CliHandler
        int send(Send send) {
            return send.to().length();
        }
    }

    @Test
    void aHandlerWhoseRecordATerminalOptionLeftOutIsNotCalled() {
        assertThat(Apps.of(Sender.class).exit("--to", "Ann").getExitCode()).isEqualTo(3);
        try (var context = Apps.of(Sender.class).run("--list")) {
            assertThat(context.isRunning()).isTrue();
        }
    }

    record Stranger() {}

    static class Wrong {
        @CliHandler("resise")
        void unknown() {}

        @CliHandler
        void untold() {}

        @CliHandler("resize")
        String returns() {
            return "";
        }

        @CliHandler("resize")
        static void unproxied() {}

        @CliHandler
        void mixed(Resize resize, Halt halt) {}

        @CliHandler("resize")
        void foreignValue(@CliValue("text") String text) {}

        @CliHandler("resize")
        void bean(StringBuilder log) {}

        @CliHandler
        void stranger(Stranger stranger) {}

        @CliHandler
        void first(AddText text) {}

        @CliHandler("add-text")
        void second() {}
    }

    @Test
    void allMistakesAreReportedWhicheverCommandWasChosen() {
        assertThat(Apps.of(App.class, Wrong.class).mistakes("stop", "--status", "0"))
                .contains(
                        "unknown: There is no command 'resise'. Name one of these: 'resize', 'add-text', 'stop'.",
                        "untold: Nothing tells which command",
                        "returns: A handler cannot return String",
                        "unproxied: A handler is called through its bean's proxy",
                        "mixed: This handles 'image resize', but takes " + Halt.class.getName(),
                        "foreignValue: This handles 'image resize', but takes @CliValue(\"text\")",
                        "bean: A handler cannot take java.lang.StringBuilder",
                        "Stranger is no command",
                        "'image add-text' already has a handler");
        assertThat(Apps.of(Wrong.class).mistakes()).contains("@CliHandler has no definition");
    }

    private static String logOf(Class<?> handlers, String line) {
        try (var context = Apps.of(App.class, handlers).run(line.split(" ", -1))) {
            return context.getBean(StringBuilder.class).toString();
        }
    }

    /** With the mark that Boot's test support leaves in the environment. */
    private static ConfigurableApplicationContext asSpringTest(String... args) {
        StandardEnvironment environment = new StandardEnvironment();
        String bootstrapper = "org.springframework.boot.test.context.SpringBootTestContextBootstrapper";
        environment
                .getPropertySources()
                .addFirst(new MapPropertySource("Inlined Test Properties", Map.of(bootstrapper, "true")));
        SpringApplication application = new SpringApplication(App.class, Steps.class);
        application.setEnvironment(environment);
        return application.run(args);
    }
}
