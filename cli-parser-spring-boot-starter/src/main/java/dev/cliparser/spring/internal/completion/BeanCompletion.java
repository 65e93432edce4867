package dev.cliparser.spring.internal.completion;

import dev.cliparser.Command;
import dev.cliparser.spring.internal.support.CallStack;
import dev.cliparser.spring.internal.support.RunMode;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.io.File;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** The time in which Boot starts a context for a completer. It is limited, and standard output stays empty. */
public final class BeanCompletion {
    private static final String TIMEOUT = "cli.completer-timeout";

    private final PrintStream out = System.out;
    private final Thread worker = Thread.currentThread();
    private final Thread watch;
    private boolean ended;
    private boolean late;

    private BeanCompletion(Command root, Duration timeout, boolean ownsProcess) {
        this.watch = new Thread(() -> watch(root, timeout, ownsProcess), "cli-completer-timeout");
    }

    public static BeanCompletion begin(Command root, RunMode mode, ConfigurableEnvironment environment) {
        Duration timeout = Binder.get(environment).bind(TIMEOUT, Duration.class).orElse(Duration.ofSeconds(10));
        BeanCompletion completion = new BeanCompletion(
                root, timeout, mode.kind() == RunMode.Kind.PROCESS && CallStack.launchThread() != null);
        // Boot's writer would replace the file of a running server, and then delete it.
        File pid = new File(System.getProperty("java.io.tmpdir"), UUID.randomUUID() + ".pid");
        environment
                .getPropertySources()
                .addFirst(new MapPropertySource("cliCompletion", Map.of("spring.pid.file", pid.getPath())));
        // The shell would take the banner and the log for candidates.
        System.setOut(System.err);
        completion.watch.setDaemon(true);
        completion.watch.start();
        return completion;
    }

    /** Returns the candidates, or none if they have come too late. */
    public synchronized String inTime(@Nullable String candidates) {
        return late || candidates == null ? "" : candidates;
    }

    /** Call it before the answer is printed. */
    public synchronized void end() {
        if (!ended) {
            ended = true;
            watch.interrupt();
            System.setOut(out);
            if (late) {
                Thread.interrupted();
            }
        }
    }

    private void watch(Command root, Duration timeout, boolean ownsProcess) {
        try {
            Thread.sleep(Math.max(0, timeout.toMillis()));
        } catch (InterruptedException inTime) {
            return;
        }
        synchronized (this) {
            if (ended) {
                return;
            }
            late = true;
            StarterMessages.warn(root, StarterMessages.get("completer.timeout", timeout.toMillis() / 1000.0, TIMEOUT));
            if (ownsProcess) {
                // No interrupt ends a wait for a socket, and Boot's shutdown hook would wait for the same bean.
                Runtime.getRuntime().halt(1);
            }
            worker.interrupt();
        }
    }
}
