package dev.cliparser.spring.internal.tool;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.core.Ordered;

/**
 * Lets the work unwind on Ctrl-C or SIGTERM. The JVM would run its shutdown hooks beside the handler, closing the beans
 * under it, and then halt without running its {@code finally} blocks.
 */
public final class Interruption implements ApplicationListener<ContextClosedEvent>, Ordered {
    private static final Duration GRACE = Duration.ofSeconds(5);

    private final Thread worker = Thread.currentThread();
    private final Thread hook = new Thread(this::stopWork, "cli-interruption");
    private final CountDownLatch ended = new CountDownLatch(1);
    private boolean interrupted;

    /** Call it on the thread that calls the runners, before it does. */
    public static Interruption install(ConfigurableApplicationContext context) {
        Interruption interruption = new Interruption();
        endHereIfShuttingDown();
        Runtime.getRuntime().addShutdownHook(interruption.hook);
        context.addApplicationListener(interruption);
        return interruption;
    }

    /** The work is over. After a signal this does not return, so that nothing more is printed or changes the status. */
    public void finish() {
        ended.countDown();
        endHereIfShuttingDown();
        Runtime.getRuntime().removeShutdownHook(hook);
    }

    public static void endHereIfShuttingDown() {
        while (isShuttingDown()) {
            LockSupport.park();
            Thread.interrupted();
        }
    }

    public static boolean isShuttingDown() {
        try {
            // It has no such hook, so this only asks.
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException inProgress) {
            return true;
        }
    }

    /** Boot's own hook comes by here before it closes any bean. */
    @Override
    public void onApplicationEvent(ContextClosedEvent event) {
        if (isShuttingDown()) {
            stopWork();
        }
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    private synchronized void stopWork() {
        if (interrupted || ended.getCount() == 0 || isExiting()) {
            return;
        }
        interrupted = true;
        worker.interrupt();
        try {
            long deadline = System.nanoTime() + GRACE.toNanos();
            boolean waiting = true;
            while (waiting) {
                waiting = !ended.await(200, TimeUnit.MILLISECONDS)
                        && System.nanoTime() - deadline < 0
                        && !waitsForInput();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** No interrupt ends a read from standard input, so waiting would only keep the user from the prompt. */
    private boolean waitsForInput() {
        StackTraceElement[] frames = worker.getStackTrace();
        return worker.isInterrupted()
                && frames.length > 0
                && frames[0].isNativeMethod()
                && frames[0].getClassName().equals(FileInputStream.class.getName())
                && Stream.of(frames)
                        .limit(6)
                        .anyMatch(frame -> frame.getClassName().equals(BufferedInputStream.class.getName()));
    }

    /** A handler that has called {@code System.exit} waits for the hooks, and will never unwind. */
    private boolean isExiting() {
        return Stream.of(worker.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals("java.lang.Shutdown"));
    }
}
