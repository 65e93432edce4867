package dev.cliparser.spring.internal.tool;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.springframework.core.task.TaskDecorator;

/** Counts the tasks of an executor that starts a thread for each, as Boot's does with virtual threads. */
final class TaskCounter implements TaskDecorator {
    /** A task that has not started after this long, while no other runs, was rejected. */
    private static final Duration LONGEST_START = Duration.ofSeconds(2);

    private final @Nullable TaskDecorator authors;
    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicInteger running = new AtomicInteger();
    private volatile long lastChange;

    TaskCounter(@Nullable TaskDecorator authors) {
        this.authors = authors;
    }

    @Override
    public Runnable decorate(Runnable task) {
        Runnable decorated = authors == null ? task : authors.decorate(task);
        lastChange = System.nanoTime();
        unfinished.incrementAndGet();
        return () -> {
            running.incrementAndGet();
            try {
                decorated.run();
            } finally {
                lastChange = System.nanoTime();
                running.decrementAndGet();
                unfinished.decrementAndGet();
            }
        };
    }

    boolean isIdle() {
        return unfinished.get() == 0
                || (running.get() == 0 && System.nanoTime() - lastChange > LONGEST_START.toNanos());
    }
}
