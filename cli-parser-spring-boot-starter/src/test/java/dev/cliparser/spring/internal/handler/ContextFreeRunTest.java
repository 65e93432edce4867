package dev.cliparser.spring.internal.handler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.UsageException;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.fixtures.Fork;
import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import jakarta.validation.constraints.Min;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.logging.LogFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;

class ContextFreeRunTest {
    @CliCommand(
            name = "ops",
            chain = true,
            subcommands = {Ping.class, Work.class, Remote.class})
    record Ops() {}

    record Ping(
            @CliOption(property = "ops.host", defaultValue = "here")
            String host,

            @CliOption(defaultValue = "1") @Min(1) int count,
            Optional<String> fail) {}

    record Work() {}

    @CliCommand(subcommands = Add.class)
    record Remote() {}

    record Add() {}

    @ConfigurationProperties("mail")
    record Mail(Integer port) {}

    @CliTool
    @EnableCli(value = Ops.class, properties = Mail.class)
    static class Tool {
        Tool() {
            System.out.println("context");
        }

        @CliHandler(context = false)
        static int ping(Ping ping, Environment environment) throws IOException {
            LogFactory.getLog(Tool.class).info("pinging");
            System.out.println("pong " + environment.getProperty("ops.host"));
            return switch (ping.fail().orElse("")) {
                case "status" -> 7;
                case "io" -> throw new IOException("no route");
                case "usage" -> throw UsageException.forParameter("host", "is down");
                case "cast" -> throw new ClassCastException();
                case "stack" -> throw new StackOverflowError();
                default -> 0;
            };
        }

        @CliHandler(context = false)
        static void remote(Remote remote) {
            System.out.println("remote");
        }

        @CliHandler
        void work(Work work) {
            System.out.println("work");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ping                       | 0 | pong here                | ''
            ping --host a ping         | 0 | pong a,pong a            | ''
            ping -v                    | 0 | pong here                | INFO ContextFreeRunTest$Tool: pinging
            ping --fail status ping    | 7 | pong here                | ''
            ping --fail io             | 1 | pong here                | ops: no route
            ping --fail usage          | 2 | pong here                | is down
            ping --fail cast           | 1 | pong here                | which is a bug
            ping --fail stack          | 1 | pong here                | which is a bug
            ping --count 0             | 2 | ''                       | must be greater
            ping --mail.port=x         | 2 | ''                       | invalid value 'x' for '--mail.port'
            work ping                  | 0 | context,work,pong here   | ''
            ping work                  | 0 | context,pong here,work   | ''
            remote add                 | 1 | context                  | nothing handles
            """)
    void aContextIsMadeOnlyForACommandThatNeedsIt(String line, int status, String out, String err) {
        CliTestResult run = CliTester.of(Tool.class).run(line.split(" ", -1));

        assertThat(String.join(",", run.out().lines().toList())).isEqualTo(out);
        assertThat(run.err()).contains(err);
        assertThat(run.err().isEmpty()).isEqualTo(err.isEmpty());
        assertThat(run.status()).isEqualTo(status);
    }

    @CliCommand(name = "one")
    record One() {}

    @EnableCli(One.class)
    static class Plain {
        @CliHandler(context = false)
        static void one() {
            System.out.println("one");
        }
    }

    @Test
    void anApplicationThatIsNoToolEndsToo() {
        assertThat(CliTester.of(Plain.class).run().out()).isEqualTo("one\n");
    }

    @EnableCli(One.class)
    static class Listening {
        @CliHandler(context = false)
        static void one(Environment environment) {
            System.out.println(environment.getProperty("late"));
        }

        public static void main(String[] args) {
            SpringApplication application = new SpringApplication(Listening.class);
            application.addListeners((ApplicationListener<ApplicationEnvironmentPreparedEvent>)
                    event -> event.getEnvironment()
                            .getPropertySources()
                            .addLast(new MapPropertySource("late", Map.of("late", "heard"))));
            application.run(args);
        }
    }

    @Test
    void laterListenersHearOfTheEnvironmentButNothingIsWarmedUp(@TempDir Path folder) throws Exception {
        String out = Fork.run(folder, Map.of(), List.of(), "-Xlog:class+load", Listening.class.getName())
                .out();

        assertThat(out.lines()).contains("heard");
        assertThat(out).doesNotContain("org.hibernate.validator");
    }

    @EnableCli(One.class)
    static class NotStatic {
        @CliHandler(context = false)
        void one() {}
    }

    @EnableCli(One.class)
    static class TakesABean {
        @CliHandler(context = false)
        static void one(Clock clock) {}
    }

    static class Elsewhere {
        @CliHandler(context = false)
        static void one() {}
    }

    @Import(Elsewhere.class)
    @EnableCli(One.class)
    static class InAnotherClass {}

    @Test
    void eachMisuseNamesTheWayOut() {
        assertThat(failureOf(NotStatic.class)).contains("Make it a static method");
        assertThat(failureOf(TakesABean.class)).contains("has no beans", "java.time.Clock");
        assertThat(failureOf(InAnotherClass.class)).contains("Move it to the class");
        assertThat(failureOf(Plain.class, "--cli.stage=context")).contains("without cli.stage=context");
    }

    private static String failureOf(Class<?> application, String... arguments) {
        return CliTester.of(application).run(arguments).failure().orElseThrow().getMessage();
    }
}
