package dev.cliparser.spring.internal.tool;

import dev.cliparser.Command;
import dev.cliparser.spring.CliFailureException;
import java.lang.reflect.Field;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.core.task.TaskDecorator;
import org.springframework.core.task.support.ExecutorServiceAdapter;
import org.springframework.scheduling.TaskScheduler;
import org.springframework.scheduling.annotation.AsyncAnnotationAdvisor;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.util.ReflectionUtils;

/** The work that a tool has handed to executors. Spring drops what is still queued when the context closes. */
public final class BackgroundWork implements BeanPostProcessor {
    private static final String TIMEOUT = "spring.lifecycle.timeout-per-shutdown-phase";
    private static final long POLL_MILLIS = 10;

    private final Environment environment;
    private final List<ThreadPoolExecutor> pools = new CopyOnWriteArrayList<>();

    private final List<ThreadPoolTaskExecutor> springsPools = new CopyOnWriteArrayList<>();
    private final List<TaskCounter> unpooled = new CopyOnWriteArrayList<>();

    /** These tell whether they are done only once they are shut down. */
    private final List<ExecutorService> services = new CopyOnWriteArrayList<>();

    /** The longest time that the author has told an executor to wait for its tasks when it closes. */
    private final AtomicLong authorsMillis = new AtomicLong();

    private volatile boolean mayStayUp;

    /** All waits share one timeout. */
    private long waitedNanos;

    // The calls of handlers and runners that are @Async themselves, and the first failure of one.
    private final AtomicInteger calls = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    BackgroundWork(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String beanName) {
        // A scheduler's work never ends.
        if (!(bean instanceof Executor) || bean instanceof TaskScheduler || bean instanceof ScheduledExecutorService) {
            return bean;
        }
        if (bean instanceof ThreadPoolTaskExecutor executor) {
            pools.add(executor.getThreadPoolExecutor());
            springsPools.add(executor);
            allow(read(executor, "awaitTerminationMillis"));
        } else if (bean instanceof ThreadPoolExecutor pool) {
            pools.add(pool);
        } else if (bean instanceof SimpleAsyncTaskExecutor executor) {
            TaskCounter counter = new TaskCounter((TaskDecorator) read(executor, "taskDecorator"));
            executor.setTaskDecorator(counter);
            unpooled.add(counter);
            allow(read(executor, "taskTerminationTimeout"));
        } else if (bean instanceof ExecutorService service
                && service != ForkJoinPool.commonPool()
                && !(service instanceof ExecutorServiceAdapter)) {
            // Those two cannot be shut down.
            services.add(service);
        }
        return bean;
    }

    /** Spring has setters for these, but no getters. {@code CliAotProcessor} names them too. */
    private static @Nullable Object read(Object executor, String name) {
        Field field = Objects.requireNonNull(ReflectionUtils.findField(executor.getClass(), name), name);
        ReflectionUtils.makeAccessible(field);
        return ReflectionUtils.getField(field, executor);
    }

    private void allow(@Nullable Object millis) {
        authorsMillis.accumulateAndGet((Long) Objects.requireNonNull(millis), Math::max);
    }

    /** Then nothing may ever wait for the work, so Spring must still log a failure. */
    public void expectToStayUp() {
        mayStayUp = true;
    }

    /** Keeps track of a handler's or runner's method, if it is {@code @Async}. Spring would only log its failure. */
    public void watch(Object bean, String method) {
        Advisor[] advisors = bean instanceof Advised proxy ? proxy.getAdvisors() : new Advisor[0];
        for (int i = advisors.length - 1; i >= 0; i--) {
            if (advisors[i] instanceof AsyncAnnotationAdvisor async) {
                MethodInterceptor onExecutor =
                        call -> call.getMethod().getName().equals(method) ? run(call) : call.proceed();
                MethodInterceptor onCaller = call -> {
                    Object result = call.proceed();
                    calls.addAndGet(call.getMethod().getName().equals(method) ? 1 : 0);
                    return result;
                };
                ((Advised) bean).addAdvisor(i + 1, new DefaultPointcutAdvisor(async.getPointcut(), onExecutor));
                ((Advised) bean).addAdvisor(i, new DefaultPointcutAdvisor(async.getPointcut(), onCaller));
            }
        }
    }

    private @Nullable Object run(MethodInvocation call) throws Throwable {
        try {
            return call.proceed();
        } catch (Throwable thrown) {
            failure.compareAndSet(null, thrown);
            if (mayStayUp) {
                throw thrown;
            }
            return null;
        } finally {
            calls.decrementAndGet();
        }
    }

    /**
     * Waits for it, and throws what an {@code @Async} handler or runner has failed with.
     *
     * @param closing whether the context closes next, so that executors may be shut down
     */
    public void await(Command root, boolean closing) {
        if (calls.get() != 0
                || !unpooled.stream().allMatch(TaskCounter::isIdle)
                || hasUsedAPool()
                || (closing && !services.isEmpty())) {
            Duration timeout =
                    Binder.get(environment).bind(TIMEOUT, Duration.class).orElse(Duration.ofSeconds(30));
            long millis = Math.max(timeout.toMillis(), authorsMillis.get());
            long start = System.nanoTime() - waitedNanos;
            boolean finished = awaitIdle(start + TimeUnit.MILLISECONDS.toNanos(millis), closing);
            waitedNanos = System.nanoTime() - start;
            if (!finished) {
                abandon();
                failure.compareAndSet(
                        null, new CliFailureException(1, root.message("failure.unfinished", millis / 1000.0)));
            }
        }
        Throwable thrown = failure.get();
        if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
    }

    boolean hasUsedAPool() {
        return pools.stream().anyMatch(pool -> pool.getTaskCount() > 0);
    }

    /** After a signal. An executor that the author has told to wait for its tasks still does. */
    void interrupt() {
        if (authorsMillis.get() == 0) {
            abandon();
        }
    }

    private void abandon() {
        // Otherwise closing the context would wait for a task that no interrupt ends.
        springsPools.forEach(executor -> executor.setAcceptTasksAfterContextClose(true));
        pools.forEach(ThreadPoolExecutor::shutdownNow);
        services.forEach(ExecutorService::shutdownNow);
    }

    /** Whether a pool's task that was interrupted is still running. */
    boolean isUnwinding() {
        return pools.stream().anyMatch(pool -> pool.isShutdown() && !pool.isTerminated());
    }

    /** False after a timeout, an interrupt or a failure. */
    private boolean awaitIdle(long deadline, boolean closing) {
        // A task is in no count for the moment between leaving the queue and starting, so one look is not enough.
        for (int idleLooks = 0; idleLooks < 2; ) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
            boolean idle = calls.get() == 0
                    && unpooled.stream().allMatch(TaskCounter::isIdle)
                    && pools.stream()
                            .allMatch(pool -> pool.getActiveCount() == 0
                                    && pool.getQueue().isEmpty());
            if (idle && closing) {
                services.forEach(ExecutorService::shutdown);
                idle = services.stream().allMatch(ExecutorService::isTerminated);
            }
            boolean late = !idle && System.nanoTime() - deadline > 0;
            if (late || Thread.currentThread().isInterrupted() || failure.get() != null) {
                return false;
            }
            idleLooks = idle ? idleLooks + 1 : 0;
        }
        return true;
    }
}
