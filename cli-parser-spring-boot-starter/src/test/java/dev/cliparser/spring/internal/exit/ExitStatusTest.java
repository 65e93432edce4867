package dev.cliparser.spring.internal.exit;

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
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.ExitCodeEvent;
import org.springframework.boot.ExitCodeExceptionMapper;
import org.springframework.boot.ExitCodeGenerator;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Bean;

/** No failure may end with status 0, and no success with another. */
class ExitStatusTest {
    @TempDir
    Path folder;

    @CliCommand(name = "job", version = "1")
    record Job(
            @CliOption(defaultValue = "0") int returns,
            @CliOption(defaultValue = "0") int generates,
            @CliOption(defaultValue = "0") int throwing,
            boolean refuse) {}

    static class Coded extends RuntimeException implements ExitCodeGenerator {
        private final int code;

        Coded(int code) {
            this.code = code;
        }

        @Override
        public int getExitCode() {
            return code;
        }
    }

    @EnableCli(Job.class)
    static class App {
        @CliHandler
        int work(Job job) {
            if (job.throwing() != 0) {
                throw new Coded(job.throwing());
            }
            return job.returns();
        }

        @Bean
        ExitCodeGenerator generator(Job job) {
            return job::generates;
        }

        @Bean
        ApplicationRunner refuser(Job job) {
            return args -> {
                if (job.refuse()) {
                    throw new UsageException("not today");
                }
            };
        }

        @Bean
        ApplicationListener<ExitCodeEvent> listener() {
            return event -> System.out.println("event " + event.getExitCode());
        }

        public static void main(String[] args) {
            Thread.currentThread().setName("renamed");
            SpringApplication.run(App.class, args);
        }
    }

    static class Mapped extends App {
        @Bean
        ExitCodeExceptionMapper catchAll() {
            return failure -> 70;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--returns=0, 0",
        "--generates=5, 5",
        "--returns=3 --generates=5, 3",
        "--returns=256, 1",
        "--returns=-512, 1",
        "--returns=-1, 255",
        "--generates=256, 1",
        "--refuse, 2"
    })
    void theStatusAndItsOneEventAgreeWhateverAMapperSays(String line, int status) {
        CliTestResult result = CliTester.of(Mapped.class).run(line.split(" ", -1));

        assertThat(result.status()).isEqualTo(status);
        assertThat(result.out().lines().filter(text -> text.startsWith("event ")))
                .isEqualTo(status == 0 ? List.of() : List.of("event " + status));
    }

    @Test
    void aRealFailureIsStillMapped() {
        assertThat(CliTester.of(Mapped.class).run("--throwing=9").status()).isEqualTo(70);
    }

    @Test
    void anExceptionsCodeOf256IsAFailure() {
        assertThat(CliTester.of(App.class).run("--throwing=256").status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"--help, 0", "--returns=0, 0", "--returns=256, 1", "--generates=5, 5"})
    void theLaunchThreadEndsQuietlyUnderAnyName(String argument, int status) throws Exception {
        Fork run = Fork.run(folder, App.class, argument);

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).doesNotContain("Exception");
    }

    static class FailsToStart extends App {
        @Bean
        Object broken() {
            throw new Coded(512);
        }

        public static void main(String[] args) {
            SpringApplication.run(FailsToStart.class, args);
        }
    }

    static class MappedTo256 extends App {
        @Bean
        ExitCodeExceptionMapper catchAll() {
            return failure -> 256;
        }

        public static void main(String[] args) {
            SpringApplication.run(MappedTo256.class, args);
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {FailsToStart.class, MappedTo256.class})
    void aProcessAndTheTesterAgreeThatAMultipleOf256IsAFailure(Class<?> application) throws Exception {
        assertThat(Fork.run(folder, application, "--throwing=9"))
                .returns(1, Fork::status)
                .extracting(Fork::out)
                .asString()
                .contains("Application run failed");
        assertThat(CliTester.of(application).run("--throwing=9").status()).isEqualTo(1);
    }

    static class Host {
        public static void main(String[] args) throws InterruptedException {
            Thread worker = new Thread(new ThreadGroup("host"), () -> SpringApplication.run(App.class, args), "main");
            worker.start();
            worker.join();
            System.out.println("The host lives.");
        }
    }

    @Test
    void aHostsJvmIsNotEndedAndTheExceptionExplainsItself() throws Exception {
        Fork run = Fork.run(folder, Host.class, "--returns=3");

        assertThat(run.out()).contains("The host lives.");
        assertThat(run.err()).contains("CliExitException: The command has ended with exit status 3");
        assertThat(run.status()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--version", "--cli.completion=bash"})
    @EnabledOnOs(OS.LINUX)
    void outputThatCannotBeWrittenIsAFailure(String argument) throws Exception {
        Fork run = Fork.run(folder, Path.of("/dev/full"), Map.of(), List.of(), App.class.getName(), argument);

        assertThat(run).isEqualTo(new Fork(1, "", "job: cannot write to standard output\n"));
    }

    @CliTool
    static class BrokenMapper extends App {
        @Bean
        ExitCodeExceptionMapper broken() {
            return failure -> {
                throw new IllegalStateException();
            };
        }
    }

    @Test
    void aMapperThatThrowsHidesNoFailure() {
        assertThat(CliTester.of(BrokenMapper.class).run("--throwing=9"))
                .returns(1, CliTestResult::status)
                .returns("job: Coded\n", CliTestResult::err);
    }
}
