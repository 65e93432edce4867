package dev.cliparser.spring.internal.handler;

import dev.cliparser.Command;
import dev.cliparser.ParsedArguments;
import dev.cliparser.UsageException;
import dev.cliparser.help.Terminal;
import dev.cliparser.spring.CliFailureException;
import dev.cliparser.spring.internal.beans.RecordBeans;
import dev.cliparser.spring.internal.exit.ExitStatus;
import dev.cliparser.spring.internal.exit.Exits;
import dev.cliparser.spring.internal.result.BoundCommandLine;
import dev.cliparser.spring.internal.startup.CliSession;
import dev.cliparser.spring.internal.support.Causes;
import dev.cliparser.spring.internal.support.SpringNames;
import dev.cliparser.spring.internal.support.StarterMessages;
import dev.cliparser.spring.internal.tool.CheckedOutput;
import dev.cliparser.spring.internal.tool.ToolWork;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
    private final CliSession run;
    private final BoundCommandLine result;
    private final RecordBeans records;
    private final HandlerFinder finder;
    private HandlerInvocationPlanner.Plan plan;
    private boolean called;
    private @Nullable Integer status;

    /** Checks the handlers that the bean definitions show, before any bean is made. */
    public HandlerInvoker(
            DefaultListableBeanFactory factory, CliSession run, RecordBeans records, HandlerFinder finder) {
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
        ToolWork work = run.work();
        if (work != null) {
            work.begin(context);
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
                HandlerInvocationPlanner.of(finder.methods(), result, factory.getTypeConverter());
        List<HandlerInvocationPlanner.Call> possible = new ArrayList<>();
        for (HandlerInvocationPlanner.Call call : all.calls()) {
            String reason = finder.whyUnavailable(call.handler());
            if (reason == null) {
                possible.add(call);
            } else if (!result.mayDoNothing()) {
                throw StarterMessages.errorAt(
                        call.handler().place(), StarterMessages.get("handler.unavailable", reason));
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
        ToolWork work = run.work();
        if (work != null) {
            CheckedOutput.Failure lostOutput = work.end();
            if (lostOutput != null) {
                throw lostOutput;
            }
            if (status == null && !staysUp(context)) {
                status = 0;
            }
        }
        if (status != null && !run.isTest() && context.isActive()) {
            status = ExitStatus.of(status != 0 ? status : statusOfGenerators());
            if (status != 0) {
                context.publishEvent(new ExitCodeEvent(context, status));
            }
        }
    }

    private static boolean staysUp(ConfigurableApplicationContext context) {
        return SpringNames.webTypeOf(context) != WebApplicationType.NONE
                || context.getEnvironment().getProperty("spring.main.keep-alive", Boolean.class, false);
    }

    private boolean hasRunner() {
        int own = factory.containsSingleton(LastRunner.class.getName()) ? 1 : 0;
        return factory.getBeanNamesForType(ApplicationRunner.class).length > own
                || factory.getBeanNamesForType(CommandLineRunner.class).length > 0;
    }

    /** Reports a command that would end in silence without having done anything. */
    private void checkHandled() {
        UnhandledCommandCheck check = new UnhandledCommandCheck(result, run.withConditionalBeans, finder);
        if (!check.among(plan.withoutHandler()).isEmpty() && finder.lookInUnmadeBeans()) {
            plan = plan();
        }
        List<Command> unhandled = new ArrayList<>(check.among(plan.withoutHandler()));
        CliSession parent = run.parent();
        if (parent != null && parent.result() != null) {
            unhandled.retainAll(parent.unhandled);
        }
        run.unhandled.addAll(unhandled);
        // A child context may yet handle it, and a test does that itself.
        for (Command command :
                run.isParent() || run.isTest() || run.isWithoutCommandLine() ? List.<Command>of() : unhandled) {
            if (run.tool() == null) {
                StarterMessages.warn(command.root(), "warning.unhandled", command, check.cure(command));
            } else if (command.parent() == null && !command.commands().isEmpty()) {
                status = helpOf(command);
            } else {
                throw new CliFailureException(
                        1, StarterMessages.get("warning.unhandled", command, check.cure(command)));
            }
        }
    }

    /** Shows what there is to choose from, and returns the status. */
    private int helpOf(Command root) {
        Terminal out = Terminal.out();
        return out.printLast(root, out.formatter().help(root), 0);
    }

    private @Nullable Integer make(HandlerInvocationPlanner.Call call) {
        try {
            return call.handler()
                    .call(
                            finder.beanOf(call.handler()),
                            call.arguments().stream().map(records::current).toArray());
        } catch (RuntimeException failure) {
            UsageException objection = Causes.find(failure, UsageException.class);
            if (objection != null && result.outcome() instanceof ParsedArguments parsed) {
                throw run.exit(parsed.refuse(objection));
            }
            throw failure;
        }
    }

    /** The first that is not 0, as for {@code SpringApplication.exit}. Spring Batch reports a failed job this way. */
    private int statusOfGenerators() {
        return factory.getBeanProvider(ExitCodeGenerator.class)
                .orderedStream()
                .mapToInt(ExitCodeGenerator::getExitCode)
                .filter(code -> code != 0)
                .findFirst()
                .orElse(0);
    }

    /** A test keeps its context, and can ask that for the status. */
    private void end(ConfigurableApplicationContext context) {
        if (status == null) {
            return;
        }
        int code = ExitStatus.of(status);
        if (run.isTest()) {
            factory.registerSingleton(HandlerInvoker.class.getName() + ".status", (ExitCodeGenerator) () -> code);
            return;
        }
        // Closed first, so that no ExitCodeExceptionMapper takes the exception for a failure.
        context.close();
        throw Exits.exception(result.outcome(), "", code, false);
    }
}
