package dev.cliparser.spring.internal.tool;

import dev.cliparser.Command;
import dev.cliparser.spring.CliFailureException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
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
import org.springframework.scheduling.TaskScheduler;
import org.springframework.scheduling.annotation.AsyncAnnotationAdvisor;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;

/** The work that a tool has handed to executors. Spring drops what is still queued when the context closes. */
public final class BackgroundWork implements BeanPostProcessor {
    private static final String TIMEOUT = "spring.lifecycle.timeout-per-shutdown-phase";
    private static final long POLL_MILLIS = 10;

    private final Environment environment;
    private final List<ThreadPoolExecutor> pools = new CopyOnWriteArrayList<>();

    /** These start a thread for each task, as Boot's does with virtual threads. */
    private final List<SimpleAsyncTaskExecutor> unpooled = new CopyOnWriteArrayList<>();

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
        } else if (bean instanceof ThreadPoolExecutor pool) {
            pools.add(pool);
        } else if (bean instanceof SimpleAsyncTaskExecutor executor) {
            executor.setTaskTerminationTimeout(timeout().toMillis());
            unpooled.add(executor);
        }
        return bean;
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

    private @Nullable Object run(MethodInvocation call) {
        try {
            return call.proceed();
        } catch (Throwable thrown) {
            failure.compareAndSet(null, thrown);
            return null;
        } finally {
            calls.decrementAndGet();
        }
    }

    /** Waits for all of it, and throws what an {@code @Async} handler or runner has failed with. */
    public void await(Command root) {
        if (calls.get() != 0 || !unpooled.isEmpty() || pools.stream().anyMatch(pool -> pool.getTaskCount() > 0)) {
            Duration timeout = timeout();
            long deadline = System.nanoTime() + timeout.toNanos();
            if (!awaitPools(deadline) || !closeUnpooled(deadline) || !awaitPools(deadline)) {
                // Closing the context would wait as long again for the tasks that are running.
                pools.forEach(ThreadPoolExecutor::shutdownNow);
                failure.compareAndSet(
                        null,
                        new CliFailureException(
                                1, root.message("failure.unfinished-some", timeout.toMillis() / 1000.0)));
            }
        }
        Throwable thrown = failure.get();
        if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
    }

    /** False after a timeout, an interrupt or a failure. */
    private boolean awaitPools(long deadline) {
        // A task is in no count for the moment between leaving the queue and starting, so one look is not enough.
        for (int idleLooks = 0; idleLooks < 2; ) {
            if (System.nanoTime() - deadline > 0 || Thread.currentThread().isInterrupted() || failure.get() != null) {
                return false;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
            boolean idle = calls.get() == 0
                    && pools.stream()
                            .allMatch(pool -> pool.getActiveCount() == 0
                                    && pool.getQueue().isEmpty());
            idleLooks = idle ? idleLooks + 1 : 0;
        }
        return true;
    }

    /** Closing one waits for its tasks, up to the timeout. */
    private boolean closeUnpooled(long deadline) {
        unpooled.forEach(SimpleAsyncTaskExecutor::close);
        return System.nanoTime() - deadline < 0;
    }

    private Duration timeout() {
        return Binder.get(environment).bind(TIMEOUT, Duration.class).orElse(Duration.ofSeconds(30));
    }
}
