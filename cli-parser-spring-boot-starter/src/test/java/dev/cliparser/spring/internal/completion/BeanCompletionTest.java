package dev.cliparser.spring.internal.completion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Command;
import dev.cliparser.Completer;
import dev.cliparser.Option;
import dev.cliparser.Values;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.CliCompleters;
import dev.cliparser.spring.CliValue;
import dev.cliparser.spring.CommandCustomizer;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.fixtures.Fork;
import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.ApplicationPidFileWriter;
import org.springframework.context.annotation.Bean;

/** The consumer project {@code ops} has the real databases. */
class BeanCompletionTest {
    record Projects(String region, String tenant) {}

    record Names(Projects projects) implements Completer {
        @Override
        public List<String> complete(String start, Values line) {
            System.out.println("noise");
            if (start.equals("fail")) {
                throw new IllegalStateException("no database");
            } else if (start.equals("slow")) {
                while (!Thread.currentThread().isInterrupted()) {
                    Thread.onSpinWait();
                }
            }
            return List.of(projects.region() + "-" + projects.tenant(), "other", "slow");
        }
    }

    @CliCommand(name = "deploy", confirm = "Sure?")
    record Deploy(
            @CliOption(property = "app.region", defaultValue = "eu")
            String region,

            @CliOption(defaultValue = "all") String tenant,

            @CliOption(completer = Names.class, prompt = "Project")
            String project) {}

    static class ByBuilder implements CommandCustomizer {
        @Override
        public void customize(Command.Builder root) {
            root.option(Option.builder("from")
                    .completer(CliCompleters.bean(Names.class))
                    .build());
        }
    }

    @EnableCli(value = Deploy.class, customizers = ByBuilder.class)
    static class App {
        @Bean
        Projects projects(@Value("${app.region}") String region, @CliValue("tenant") String tenant) {
            return new Projects(region, tenant);
        }

        @Bean
        ApplicationRunner unneeded() {
            throw new AssertionError("No other bean is made");
        }
    }

    private static CliTestResult tab(String line) {
        return CliTester.of(App.class).answers().run(("--cli.complete " + line).split(" ", -1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--project", "--from"})
    void itsBeansSeeTheOptions(String option) {
        CliTestResult result = tab("--region us --tenant a " + option + " u");

        assertThat(result.out()).isEqualTo("us-a\n");
        assertThat(result.status()).isZero();
    }

    @Test
    void anotherTabMakesNoContext() {
        CliTestResult result = tab("--reg");

        assertThat(result.out() + result.err()).isEqualTo("--region\n");
    }

    @Test
    void aFailureGivesNoCandidates() {
        CliTestResult result = tab("--project fail");

        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("no database");
    }

    @Test
    void aLateAnswerGivesNoCandidates() {
        CliTestResult result = tab("--cli.completer-timeout=1s --project slow");

        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("has taken more than 1 s");
        assertThat(Thread.interrupted()).isFalse();
    }

    @CliCommand(name = "deploy")
    record Strict(
            String tenant,
            @CliOption(completer = Names.class) String project) {}

    @EnableCli(Strict.class)
    static class NeedsTheRecord {
        @Bean
        Projects projects(Strict strict) {
            return new Projects("eu", strict.tenant());
        }

        public static void main(String[] args) {
            SpringApplication application = new SpringApplication(NeedsTheRecord.class);
            application.addListeners(new ApplicationPidFileWriter(System.getenv("PID_FILE")));
            application.run(args);
        }
    }

    @Test
    void aRecordMayRequireTheValueAtTheCursorAndAServerKeepsItsPidFile(@TempDir Path folder) throws Exception {
        Path pid = Files.writeString(folder.resolve("server.pid"), "4242");

        Fork tab = Fork.run(
                folder,
                Map.of("PID_FILE", pid.toString(), "CLI_COMPLETER_TIMEOUT", "1m"),
                List.of(),
                NeedsTheRecord.class.getName(),
                "--cli.complete",
                "--tenant=a",
                "--project",
                "e");

        assertThat(tab.out()).isEqualTo("eu-a\n");
        assertThat(pid).hasContent("4242");
    }

    static class InBeans {
        @Bean
        static Option<String> project() {
            return Option.builder("project")
                    .completer(CliCompleters.bean(Names.class))
                    .build();
        }

        @Bean
        Names names() {
            return new Names(new Projects("own", "bean"));
        }
    }

    @Test
    void aDefinitionInBeansMayAskAnExistingBean() {
        assertThat(CliTester.of(InBeans.class)
                        .run("--cli.complete", "--project", "ow")
                        .out())
                .isEqualTo("own-bean\n");
    }
}
