package dev.cliparser.spring.internal.handler;

import dev.cliparser.Command;
import dev.cliparser.ParsedArguments;
import dev.cliparser.UsageException;
import dev.cliparser.spring.CliFailureException;
import dev.cliparser.spring.internal.beans.RecordBeans;
import dev.cliparser.spring.internal.exit.Ending;
import dev.cliparser.spring.internal.result.BoundCommandLine;
import dev.cliparser.spring.internal.startup.CliRun;
import dev.cliparser.spring.internal.support.Causes;
import dev.cliparser.spring.internal.support.SpringNames;
import dev.cliparser.spring.internal.support.StarterMessages;
import dev.cliparser.spring.internal.tool.ToolDefaults;
import dev.cliparser.spring.internal.tool.ToolWork;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.ExitCodeEvent;
import org.springframework.boot.ExitCodeGenerator;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Calls the handlers, as the last listener to hear that the application is ready, and ends the run with their status.
 * Spring Cloud Task records a run as over when it is ready, so with that, and in a tool, they are the last runner
 * instead.
 */
public final class HandlerInvoker implements ApplicationListener<ApplicationReadyEvent> {
    private final DefaultListableBeanFactory factory;
    private final CliRun run;
    private final @Nullable ToolWork work;
    private final BoundCommandLine result;
    private final RecordBeans records;
    private final HandlerFinder finder;
    private HandlerInvocationPlanner.Plan plan;
    private boolean called;
    private @Nullable Integer status;
    private @Nullable Ending ending;

    /** Checks the handlers that the bean definitions show, before any bean is made. */
    public HandlerInvoker(
            DefaultListableBeanFactory factory,
            CliRun run,
            @Nullable ToolWork work,
            RecordBeans records,
            HandlerFinder finder) {
        this.work = work;
        this.factory = factory;
        this.run = run;
        this.result = Objects.requireNonNull(run.result());
        this.records = records;
        this.finder = finder;
        this.plan = plan();
    }

    /** Call it once the context has started, so that all other listeners are there. */
    public void schedule(ConfigurableApplicationContext context) {
        context.addApplicationListener(this);
        if (work != null) {
            work.begin(context);
            if (mayStayUp(context)) {
                work.background.expectToStayUp();
            }
            for (Class<?> kind : List.of(ApplicationRunner.class, CommandLineRunner.class)) {
                for (String name : factory.getBeanNamesForType(kind, false, true)) {
                    work.background.watch(factory.getBean(name), "run");
                }
            }
        }
        if (run.tool() != null || factory.containsBean(SpringNames.CLOUD_TASK_BEAN)) {
            LastRunner.register(factory, () -> {
                if (work != null) {
                    work.checkSignal();
                }
                callHandlers(context);
                // Boot does not get to the ready event if a handler has closed the context.
                if (!context.isRunning()) {
                    end(context);
                }
            });
        }
    }

    @Override
    public boolean supportsAsyncExecution() {
        return false;
    }

    @Override
    public void onApplicationEvent(ApplicationReadyEvent event) {
        ConfigurableApplicationContext context = event.getApplicationContext();
        if (factory.equals(context.getBeanFactory())) {
            if (!called) {
                callHandlers(context);
            }
            end(context);
        }
    }

    private HandlerInvocationPlanner.Plan plan() {
        HandlerInvocationPlanner.Plan all =
                HandlerInvocationPlanner.of(finder.methods(), run, factory.getTypeConverter());
        List<HandlerInvocationPlanner.Call> possible = new ArrayList<>();
        for (HandlerInvocationPlanner.Call call : all.calls()) {
            String reason = call.handler().needsContext() ? finder.whyUnavailable(call.handler()) : null;
            if (reason == null) {
                possible.add(call);
            } else if (!result.mayDoNothing()) {
                throw StarterMessages.errorAt(call.handler().place(), "handler.unavailable", reason);
            }
        }
        return new HandlerInvocationPlanner.Plan(possible, all.withoutHandler());
    }

    private void callHandlers(ConfigurableApplicationContext context) {
        called = true;
        if (finder.lookInSingletons()) {
            plan = plan();
        }
        if (!plan.withoutHandler().isEmpty() && !result.mayDoNothing() && !hasRunner()) {
            checkHandled();
        }
        for (HandlerInvocationPlanner.Call call : plan.calls()) {
            Integer returned = make(call);
            status = returned != null ? returned : status;
            if (status != null && status != 0) {
                break;
            }
        }
        if (work != null) {
            if (status == null && !mayStayUp(context)) {
                status = 0;
            }
            if (status != null) {
                work.background.await(result.lastCommand().root(), false);
            }
            work.checkOutput();
        }
        boolean closes = run.mode().servesUser() && context.isActive();
        if (status != null) {
            Stream<ExitCodeGenerator> generators = closes && status == 0
                    ? factory.getBeanProvider(ExitCodeGenerator.class).orderedStream()
                    : Stream.empty();
            ending = run.endings().afterHandlers(result.outcome(), status, generators);
        }
        int exitCode = ending == null ? 0 : ending.status();
        if (work != null) {
            work.endFiles(exitCode);
        }
        if (closes && exitCode != 0) {
            context.publishEvent(new ExitCodeEvent(context, exitCode));
        }
    }

    private static boolean mayStayUp(ConfigurableApplicationContext context) {
        return SpringNames.webTypeOf(context) != WebApplicationType.NONE
                || ToolDefaults.keepsAlive(context.getEnvironment());
    }

    private boolean hasRunner() {
        int own = factory.containsSingleton(LastRunner.class.getName()) ? 1 : 0;
        return factory.getBeanNamesForType(ApplicationRunner.class).length > own
                || factory.getBeanNamesForType(CommandLineRunner.class).length > 0;
    }

    /** Reports a command that would end in silence without having done anything. */
    private void checkHandled() {
        UnhandledCommandCheck check =
                new UnhandledCommandCheck(result.places(), result, run.withConditionalBeans, finder);
        if (!check.among(plan.withoutHandler()).isEmpty() && finder.lookInUnmadeBeans()) {
            plan = plan();
        }
        List<Command> unhandled = new ArrayList<>(check.among(plan.withoutHandler()));
        CliRun parent = run.parent();
        if (parent != null && parent.result() != null) {
            unhandled.retainAll(parent.unhandled);
        }
        run.unhandled.addAll(unhandled);
        // A child context may yet handle it, and a test does that itself.
        if (run.mode().leavesWorkToChild() || !run.mode().servesUser() || run.isWithoutCommandLine()) {
            return;
        }
        for (Command command : unhandled) {
            String message = command.message("failure.unhandled", command, check.cure(command));
            if (run.tool() == null) {
                StarterMessages.warn(command.root(), message);
            } else if (command.parent() == null && !command.commands().isEmpty()) {
                Ending help = run.endings().listOfCommands(result.outcome());
                help.print();
                status = help.status();
            } else {
                throw new CliFailureException(1, message);
            }
        }
    }

    private @Nullable Integer make(HandlerInvocationPlanner.Call call) {
        try {
            Object bean = call.handler().needsContext() ? finder.beanOf(call.handler()) : null;
            if (work != null && bean != null) {
                work.background.watch(bean, call.handler().method().getName());
            }
            return new HandlerCaller(run, factory)
                    .call(
                            call,
                            bean,
                            call.arguments().stream().map(records::current).toArray());
        } catch (RuntimeException failure) {
            UsageException error = Causes.find(failure, UsageException.class);
            if (error != null && result.outcome() instanceof ParsedArguments parsed) {
                throw run.endings().of(parsed.refuse(error)).toException();
            }
            throw failure;
        }
    }

    /** A test keeps its context, and can ask that for the status. */
    private void end(ConfigurableApplicationContext context) {
        if (ending != null && run.mode().servesUser()) {
            if (work != null) {
                // A listener for the ready event may have handed over more.
                work.background.await(result.lastCommand().root(), true);
            }
            // Closed first, so that no ExitCodeExceptionMapper takes the exception for a failure.
            context.close();
            throw ending.toException();
        } else if (ending != null) {
            factory.registerSingleton(HandlerInvoker.class.getName() + ".status", (ExitCodeGenerator) ending::status);
        }
    }
}
