package dev.cliparser.spring.internal.tool;

import java.io.FileInputStream;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.core.Ordered;

/**
 * Lets the work unwind on Ctrl-C or SIGTERM. The JVM would run its shutdown hooks beside the handler, closing the beans
 * under it, and then halt without running its {@code finally} blocks.
 */
final class Interruption implements ApplicationListener<ContextClosedEvent>, Ordered {
    private static final Duration GRACE = Duration.ofSeconds(5);

    private final Thread worker = Thread.currentThread();
    private final Thread hook = new Thread(this::stopWork, "cli-interruption");
    private final CountDownLatch ended = new CountDownLatch(1);
    private final BackgroundWork background;
    private volatile boolean interrupted;

    Interruption(BackgroundWork background) {
        this.background = background;
    }

    /** Call it before the runners are called. */
    void install(@Nullable ConfigurableApplicationContext context) {
        endHereIfShuttingDown();
        Runtime.getRuntime().addShutdownHook(hook);
        if (context != null) {
            context.addApplicationListener(this);
        }
    }

    /** The work is over. After a signal this does not return, so that nothing more is printed or changes the status. */
    void finish() {
        ended.countDown();
        endHereIfShuttingDown();
        Runtime.getRuntime().removeShutdownHook(hook);
        if (interrupted) {
            // The beans must be able to close.
            Thread.interrupted();
        }
    }

    /** After a failure, Spring waits for running tasks as it closes the context. Lets a signal end that wait. */
    void watchClosing() {
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> {
                            letNextCtrlCKill();
                            background.interrupt();
                        },
                        "cli-closing"));
    }

    /** Interrupts the work, and runs the last resort on another thread if it does not end in time. */
    void stopOrElse(Runnable lastResort) {
        interrupted = true;
        worker.interrupt();
        Thread watch = new Thread(
                () -> {
                    if (!awaitEnd()) {
                        ended.countDown();
                        lastResort.run();
                    }
                },
                "cli-watch");
        watch.setDaemon(true);
        watch.start();
    }

    private static void endHereIfShuttingDown() {
        while (isShuttingDown()) {
            LockSupport.park();
            Thread.interrupted();
        }
    }

    static boolean isShuttingDown() {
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
        if (!interrupted && ended.getCount() > 0 && !isExiting()) {
            interrupted = true;
            letNextCtrlCKill();
            worker.interrupt();
            background.interrupt();
            awaitEnd();
        }
    }

    /** The JVM ignores a signal while it is ending. Its only API for signals is one that the compiler warns of. */
    private static void letNextCtrlCKill() {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance("INT"),
                            handler.getField("SIG_DFL").get(null));
        } catch (ReflectiveOperationException ignored) {
            // This runtime has no module jdk.unsupported, so the user waits for the grace to end.
        }
    }

    /** Returns whether the work has ended. */
    private boolean awaitEnd() {
        try {
            long deadline = System.nanoTime() + GRACE.toNanos();
            while (ended.getCount() > 0 || background.isUnwinding()) {
                Thread.sleep(50);
                if (System.nanoTime() - deadline > 0
                        || Thread.getAllStackTraces().keySet().stream().anyMatch(Interruption::waitsForInput)) {
                    return ended.getCount() == 0;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return true;
    }

    /** No interrupt ends a read from standard input or the console, so waiting would only keep the user from the prompt. */
    private static boolean waitsForInput(Thread thread) {
        StackTraceElement[] frames = thread.getStackTrace();
        return thread.isInterrupted()
                && frames.length > 0
                && frames[0].isNativeMethod()
                && frames[0].getClassName().equals(FileInputStream.class.getName())
                && Stream.of(frames)
                        .limit(8)
                        .anyMatch(frame ->
                                frame.getClassName().matches("java.io.BufferedInputStream|(java|jdk)\\..*Console.*"));
    }

    /** A handler that has called {@code System.exit} waits for the hooks, and will never unwind. */
    private boolean isExiting() {
        return Stream.of(worker.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals("java.lang.Shutdown"));
    }
}
