package dev.cliparser.spring.internal.tool;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.CliFailureException;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.CliValue;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.fixtures.Bash;
import dev.cliparser.spring.fixtures.Fork;
import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.event.EventListener;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.core.task.support.ExecutorServiceAdapter;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;

/** A tool finishes the work that it has handed to executors, and fails if that work is its handler's. */
class BackgroundWorkTest {
    @TempDir
    Path folder;

    @CliCommand(name = "job")
    record Job(@CliOption(defaultValue = "pool") String executor, Action action) {}

    sealed interface Action {}

    record Queue(@CliArgument int millis) implements Action {}

    record Fail() implements Action {}

    static class Tasks {
        @Async
        public void work(int millis) throws InterruptedException {
            Thread.sleep(millis);
            System.out.print("x");
        }

        @Async
        @CliHandler
        public void fail(Fail fail) throws Exception {
            Thread.sleep(50);
            throw new IOException("no luck");
        }
    }

    @EnableCli(Job.class)
    @EnableAsync
    @Import(Tasks.class)
    @CliTool
    static class App {
        @Autowired
        Tasks tasks;

        @Bean
        static Executor taskExecutor(@CliValue("executor") String kind) {
            return switch (kind) {
                case "pool" -> new ThreadPoolTaskExecutor();
                case "patient" -> {
                    ThreadPoolTaskExecutor pool = new ThreadPoolTaskExecutor();
                    pool.setAwaitTerminationSeconds(600);
                    yield pool;
                }
                case "single" -> Executors.newSingleThreadExecutor();
                case "jdk" -> Executors.newFixedThreadPool(1);
                default -> new SimpleAsyncTaskExecutor();
            };
        }

        @CliHandler
        void queue(Queue queue) throws InterruptedException {
            for (int i = 0; i < 5; i++) {
                tasks.work(queue.millis());
            }
            System.err.print("queued\n");
        }

        public static void main(String[] args) {
            SpringApplication.run(App.class, args);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pool", "jdk", "threads", "single"})
    void queuedWorkIsFinished(String executor) throws Exception {
        assertThat(Fork.run(folder, App.class, "--executor", executor, "queue", "100"))
                .isEqualTo(new Fork(0, "xxxxx", "queued\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pool", "threads"})
    void workThatIsDroppedIsAFailure(String executor) {
        CliTestResult run = CliTester.of(App.class)
                .run("--spring.lifecycle.timeout-per-shutdown-phase=200ms", "--executor", executor, "queue", "100000");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("job: gave up on unfinished background tasks after 0.2 s");
    }

    @CliTool
    static class Twice {
        private final ThreadPoolTaskExecutor executor = new ThreadPoolTaskExecutor();

        @Bean
        ThreadPoolTaskExecutor executor() {
            return executor;
        }

        @CliHandler
        void run() {
            executor.execute(() -> new CompletableFuture<>()
                    .completeOnTimeout("", 900, TimeUnit.MILLISECONDS)
                    .join());
        }

        @EventListener(ApplicationReadyEvent.class)
        void again() {
            run();
        }
    }

    @Test
    void theWorkOfHandlersAndListenersSharesOneTimeout() {
        assertThat(CliTester.of(Twice.class).run("--spring.lifecycle.timeout-per-shutdown-phase=1s"))
                .returns(1, CliTestResult::status)
                .satisfies(run -> assertThat(run.err()).contains("unfinished background tasks after 1"));
    }

    @Test
    void anExecutorsOwnLongerWaitHolds() {
        assertThat(CliTester.of(App.class)
                        .run(
                                "--spring.lifecycle.timeout-per-shutdown-phase=1ms",
                                "--executor",
                                "patient",
                                "queue",
                                "20"))
                .returns(0, CliTestResult::status)
                .returns("xxxxx", CliTestResult::out);
    }

    @CliTool
    static class Nesting {
        private final SimpleAsyncTaskExecutor executor = new SimpleAsyncTaskExecutor();

        @Bean
        SimpleAsyncTaskExecutor executor() {
            executor.setTaskDecorator(task -> () -> {
                LockSupport.parkNanos(100_000_000);
                task.run();
                System.out.print(".");
            });
            return executor;
        }

        @Bean(destroyMethod = "")
        ExecutorServiceAdapter cannotBeShutDown() {
            return new ExecutorServiceAdapter(executor);
        }

        @CliHandler("")
        void run() {}

        @EventListener(ApplicationReadyEvent.class)
        void ready() {
            executor.execute(() -> executor.execute(() -> System.out.print("inner")));
        }
    }

    @Test
    void aListenersTaskMayStartAnotherAndTheAuthorsDecoratorStays() {
        assertThat(CliTester.of(Nesting.class).run())
                .returns("", CliTestResult::err)
                .returns(0, CliTestResult::status)
                .returns(".inner.", CliTestResult::out);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aToolThatStaysUpLogsAnAsyncHandlersFailure() throws Exception {
        String script = "$TOOL --spring.main.keep-alive=true fail 2> log & await 'no luck' log; kill $!; cat log";

        assertThat(Bash.run(folder, App.class, script).out()).contains("no luck");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pool", "threads"})
    @EnabledOnOs(OS.LINUX)
    void aSignalEndsTheWait(String executor) throws Exception {
        String script = "$TOOL --spring.lifecycle.timeout-per-shutdown-phase=1h --executor " + executor
                + " queue 3600000 2> log & await queued log; kill $!; wait $!";

        assertThat(Bash.run(folder, App.class, script).status()).isEqualTo(143);
    }

    @Test
    void anAsyncHandlersFailureIsTheRuns() throws Exception {
        assertThat(Fork.run(folder, App.class, "fail")).isEqualTo(new Fork(1, "", "job: no luck\n"));
    }

    static class Failing implements CommandLineRunner {
        @Async
        @Override
        public void run(String... args) {
            throw new CliFailureException(3, "no luck");
        }
    }

    @EnableAsync
    @Import(Failing.class)
    @CliTool
    static class OfRunner {}

    @Test
    void soIsAnAsyncRunners() {
        assertThat(CliTester.of(OfRunner.class).run())
                .returns(3, CliTestResult::status)
                .returns("application: no luck\n", CliTestResult::err);
    }
}
