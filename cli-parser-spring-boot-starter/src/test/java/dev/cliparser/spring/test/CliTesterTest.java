package dev.cliparser.spring.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliparser.Command;
import dev.cliparser.ParsedArguments;
import dev.cliparser.UsageException;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.annotation.RecordCommand;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.EnableCli;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.ExitCodeGenerator;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;

class CliTesterTest {
    @CliCommand(name = "job", version = "2")
    record Job(
            @CliOption(env = "JOB_MODE") String mode,
            @CliOption(env = "PATH") Optional<String> path) {}

    @EnableCli(Job.class)
    static class App {
        @Bean
        ApplicationRunner runner(Job job, Environment environment) {
            return args -> {
                switch (job.mode()) {
                    case "refuse" -> throw UsageException.forParameter("mode", "not today");
                    case "crash" -> throw new IllegalStateException("disk full");
                    case "coded" -> throw new Coded();
                    default -> System.out.println("colour " + environment.getProperty("job.colour"));
                }
            };
        }
    }

    @EnableCli(Job.class)
    static class Handled {
        @CliHandler
        int handle(Job job) {
            return Integer.parseInt(job.mode());
        }
    }

    static final class Coded extends RuntimeException implements ExitCodeGenerator {
        @Override
        public int getExitCode() {
            return 9;
        }
    }

    @Test
    void runsADefinitionAlone() {
        Command command = RecordCommand.of(Job.class).command();

        CliTestResult result = CliTester.of(command).run("--mode", "fast");

        assertThat(result.values().get("mode", String.class)).isEqualTo("fast");
        assertThat(result.out() + result.err()).isEmpty();
    }

    @Test
    void aDefinitionAndAnApplicationEndAlike() {
        for (CliTester tester : List.of(CliTester.of(RecordCommand.of(Job.class).command()), CliTester.of(App.class))) {
            assertThat(tester.run("--version")).hasToString("status 0\n--- out\njob 2\n--- err\n");

            CliTestResult bad = tester.run();
            assertThat(bad.status()).isEqualTo(2);
            assertThat(bad.out()).isEmpty();
            assertThat(bad.err()).containsOnlyOnce("job: ");
            assertThat(bad.failure()).isEmpty();
            assertThatThrownBy(bad::values).hasMessageContaining("--mode");

            ParsedArguments values = tester.env("JOB_MODE", "slow").run().values();
            assertThat(values.get("mode", String.class)).isEqualTo("slow");
            assertThat(values.find("path", String.class)).isEmpty();
        }
    }

    @Test
    void springSeesTheVariablesToo() {
        assertThat(CliTester.of(App.class)
                        .env("JOB_COLOUR", "red")
                        .run("--mode=x")
                        .out())
                .contains("colour red\n");
    }

    @Test
    void reportsAHandlersStatusWithTheValues() {
        for (int status : new int[] {0, 4}) {
            CliTestResult result = CliTester.of(Handled.class).run("--mode=" + status);

            assertThat(result.status()).isEqualTo(status);
            assertThat(result.failure()).isEmpty();
            assertThat(result.values().texts("mode")).containsExactly("" + status);
        }
    }

    @Test
    void tellsARefusalFromAFailure() {
        PrintStream out = System.out;
        Thread.UncaughtExceptionHandler handler = Thread.currentThread().getUncaughtExceptionHandler();
        CliTester tester = CliTester.of(App.class);

        CliTestResult refused = tester.run("--mode=refuse");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).containsOnlyOnce("not today");

        CliTestResult crashed = tester.run("--mode=crash");
        assertThat(crashed.status()).isEqualTo(1);
        assertThat(crashed.failure().orElseThrow()).hasMessage("disk full");
        assertThat(tester.run("--mode=coded").status()).isEqualTo(9);

        assertThat(System.out).isSameAs(out);
        assertThat(Thread.currentThread().getUncaughtExceptionHandler()).isSameAs(handler);
    }
}
