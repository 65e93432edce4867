package dev.cliparser.spring.internal.handler;

import dev.cliparser.ParsedArguments;
import dev.cliparser.spring.internal.output.ResultPrinter;
import dev.cliparser.spring.internal.startup.CliRun;
import dev.cliparser.spring.internal.tool.CheckedOutput;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.support.NameMatchMethodPointcutAdvisor;
import org.springframework.beans.factory.ListableBeanFactory;

/** Calls one handler, and prints its result. */
final class HandlerCaller {
    private final CliRun run;
    private final @Nullable ListableBeanFactory beans;

    /** There are no beans in a run without a context. */
    HandlerCaller(CliRun run, @Nullable ListableBeanFactory beans) {
        this.run = run;
        this.beans = beans;
    }

    /** Gives the status, or null for {@code void}. The bean is null for a static method. */
    @Nullable
    Integer call(HandlerInvocationPlanner.Call call, @Nullable Object bean, @Nullable Object[] arguments) {
        CliHandlerMethod handler = call.handler();
        if (!handler.hasResult()) {
            return handler.call(bean, arguments, call.absent()) instanceof Integer status ? status : null;
        }
        ParsedArguments parsed = Objects.requireNonNull(run.parsed());
        ResultPrinter printer = new ResultPrinter(
                parsed.command().root(), Objects.requireNonNull(run.tool()).wantsJson(parsed.analysis()), beans);
        Class<?> type = handler.method().getReturnType();
        if (Stream.class.isAssignableFrom(type) && bean instanceof Advised proxy && !proxy.isFrozen()) {
            printInsideProxy(call, proxy, arguments, printer);
        } else {
            printer.print(handler.call(bean, arguments, call.absent()));
        }
        return 0;
    }

    /** A stream from a database is dead once its transaction ends, so the proxy's innermost advice reads it. */
    private static void printInsideProxy(
            HandlerInvocationPlanner.Call call, Advised proxy, @Nullable Object[] arguments, ResultPrinter printer) {
        AtomicBoolean entered = new AtomicBoolean();
        AtomicReference<@Nullable Runnable> afterCommit = new AtomicReference<>();
        MethodInterceptor reader = invocation -> {
            // The handler may call its own bean again.
            if (entered.getAndSet(true)) {
                return invocation.proceed();
            }
            Object rows;
            try {
                rows = invocation.proceed();
            } catch (Throwable failure) {
                // Another advice may try again.
                entered.set(false);
                throw failure;
            }
            if (!(rows instanceof Stream<?> stream)) {
                return rows;
            }
            try {
                afterCommit.set(printer.printRows(stream));
            } catch (CheckedOutput.Failure lost) {
                // A reader that leaves must not undo the work whose rows it has seen.
                afterCommit.set(() -> {
                    throw lost;
                });
            }
            return Stream.empty();
        };
        NameMatchMethodPointcutAdvisor advisor = new NameMatchMethodPointcutAdvisor(reader);
        advisor.setMappedName(call.handler().method().getName());
        proxy.addAdvisor(advisor);
        try {
            Object rest = call.handler().call(proxy, arguments, call.absent());
            Objects.requireNonNullElse(afterCommit.get(), () -> printer.print(rest))
                    .run();
        } finally {
            proxy.removeAdvisor(advisor);
        }
    }
}
