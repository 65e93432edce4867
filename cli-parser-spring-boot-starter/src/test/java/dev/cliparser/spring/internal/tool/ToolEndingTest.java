package dev.cliparser.spring.internal.tool;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Secret;
import dev.cliparser.annotation.CliArgument;
import dev.cliparser.annotation.CliCommand;
import dev.cliparser.annotation.CliOption;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.CliTool;
import dev.cliparser.spring.EnableCli;
import dev.cliparser.spring.fixtures.Bash;
import dev.cliparser.spring.fixtures.Fork;
import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.SpringApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;

/** No failure ends with 0, and none hangs. These are real processes, with pipes, signals and a terminal. */
@EnabledOnOs(OS.LINUX)
class ToolEndingTest {
    @TempDir
    Path folder;

    @CliCommand(name = "job")
    record Job(
            @CliArgument String task,
            Optional<Secret> token,
            @CliOption(deprecated = "drop it") boolean old) {}

    @EnableCli(Job.class)
    @CliTool
    static class App {
        private final ThreadPoolTaskExecutor pool = new ThreadPoolTaskExecutor();

        @Bean
        ThreadPoolTaskExecutor pool() {
            return pool;
        }

        @CliHandler
        void work(Job job) throws Exception {
            switch (job.task()) {
                case "flood" -> flood();
                case "flood-and-catch" -> {
                    while (true) {
                        CompletableFuture.runAsync(() -> System.out.println("y"), Runnable::run)
                                .isDone();
                    }
                }
                case "worker", "worker-join" -> {
                    CompletableFuture<Void> done = new CompletableFuture<>();
                    new Thread(App::flood).start();
                    System.err.print(job.task().equals("worker") ? done.get() : done.join());
                }
                case "dying" -> {
                    Thread other = new Thread(() -> {
                        throw new IllegalStateException(
                                "bad " + job.token().orElseThrow().reveal());
                    });
                    other.start();
                    other.join();
                }
                case "close" -> {
                    System.out.print("before ");
                    System.out.close();
                    System.out.print("after");
                }
                case "stdin" -> System.out.print(System.in.read());
                case "line" -> System.console().readLine("ready> ");
                case "password" -> System.console().readPassword("ready> ");
                case "task-password" -> pool.execute(() -> System.console().readPassword("ready> "));
                case "fail-beside-task" -> {
                    pool.execute(new FutureTask<>(new CompletableFuture<>()::get));
                    throw new IOException("ready> ");
                }
                case "stubborn" -> {
                    System.out.println("ready> ");
                    try {
                        Thread.sleep(100_000);
                    } finally {
                        System.out.println("unwinding");
                        new CompletableFuture<>().join();
                    }
                }
                default -> {}
            }
        }

        private static void flood() {
            while (true) {
                System.out.println("y");
            }
        }

        @Bean
        DisposableBean witness() {
            return () -> Files.writeString(Path.of(System.getProperty("witness", "/dev/null")), "closed");
        }

        public static void main(String[] args) {
            SpringApplication.run(App.class, args);
        }
    }

    private Fork shell(String script) throws Exception {
        return Bash.run(folder, App.class, script);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$TOOL worker",
                "$TOOL worker-join",
                "$TOOL flood-and-catch",
                "$JAVA -XX:-StackTraceInThrowable $MAIN flood"
            })
    void aClosedPipeEndsItWhicheverThreadWrote(String command) throws Exception {
        assertThat(shell(command + " | head -1")).isEqualTo(new Fork(141, "y\n", ""));
    }

    @Test
    void soDoesAFullDisk() throws Exception {
        assertThat(shell("$TOOL worker > /dev/full"))
                .isEqualTo(new Fork(1, "", "job: cannot write to standard output: No space left on device\n"));
    }

    @Test
    void anotherThreadsDeathShowsNoSecret() throws Exception {
        Fork run = shell("$TOOL dying --token hunter2");

        assertThat(run.status()).isZero();
        assertThat(run.err())
                .startsWith("Exception in thread")
                .contains("bad ***")
                .doesNotContain("hunter2");
    }

    @Test
    void closingStandardOutputOnlyFlushes() throws Exception {
        assertThat(shell("$TOOL close")).isEqualTo(new Fork(0, "before after", ""));
        assertThat(CliTester.of(App.class).run("close"))
                .returns(0, CliTestResult::status)
                .returns("before after", CliTestResult::out);
    }

    @Test
    void closedStandardInputIsAFailureAlsoThroughSystemIn() throws Exception {
        assertThat(shell("$TOOL stdin <&-"))
                .isEqualTo(new Fork(1, "", "job: cannot read standard input: it is closed\n"));
    }

    @Test
    void quietHidesWarnings() throws IOException {
        String config = "--config=" + Files.writeString(folder.resolve("settings.yml"), "unheard-of: 1");

        assertThat(CliTester.of(App.class).run("none", "--old", config).err()).hasLineCount(2);
        assertThat(CliTester.of(App.class).run("none", "--old", config, "-q").err())
                .isEmpty();
    }

    /** Returns the screen after the run. Each key is typed once the screen shows its text. */
    private String onTerminal(String task, String... texts) throws Exception {
        Assumptions.assumeTrue(Boolean.getBoolean("require.tools")
                || shell("command -v script").status() == 0);
        StringBuilder keys = new StringBuilder();
        for (String text : texts) {
            keys.append("await '").append(text).append("' screen; sleep 0.3; printf '\\3'; ");
        }
        return shell("export SHELL=/bin/bash; { " + keys
                        + "await status screen; } | env --default-signal=INT script -qfc '"
                        + "trap : INT; $JAVA -Dwitness=witness $MAIN --spring.lifecycle.timeout-per-shutdown-phase=1h "
                        + task
                        + "; echo status $? $(cat witness 2>/dev/null) $(stty -a | grep -ow -- \"-*echo\")' screen")
                .out();
    }

    @ParameterizedTest
    @ValueSource(strings = {"line", "password", "task-password"})
    void ctrlCAtTheConsoleEndsItAndLeavesTheEcho(String task) throws Exception {
        assertThat(onTerminal(task, "ready> ")).contains("status 130 closed echo");
    }

    @Test
    void ctrlCEndsSpringsWaitForATaskAfterAFailure() throws Exception {
        assertThat(onTerminal("fail-beside-task", "ready>")).containsPattern("status (1|130) closed");
    }

    /** After the grace, the beans would have been closed. */
    @Test
    void aSecondCtrlCWaitsForNothing() throws Exception {
        assertThat(onTerminal("stubborn", "ready> ", "unwinding")).contains("status 130 echo");
    }
}
