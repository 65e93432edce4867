package dev.cliparser.spring.internal.handler;

import dev.cliparser.Analysis;
import dev.cliparser.spring.CliExitException;
import dev.cliparser.spring.internal.definition.ToolOptions;
import dev.cliparser.spring.internal.exit.Ending;
import dev.cliparser.spring.internal.result.BoundCommandLine;
import dev.cliparser.spring.internal.startup.CliRun;
import dev.cliparser.spring.internal.tool.ToolLogging;
import dev.cliparser.spring.internal.tool.ToolWork;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.SimpleTypeConverter;

/** A run whose handlers all have {@code context = false}. It does their work, and ends before Boot makes a context. */
public final class ContextFreeRun {
    private final CliRun run;
    private final List<HandlerInvocationPlanner.Call> calls;

    private ContextFreeRun(CliRun run, List<HandlerInvocationPlanner.Call> calls) {
        this.run = run;
        this.calls = calls;
    }

    /** Null if this run needs a context. Call it once the config files are loaded. */
    public static @Nullable ContextFreeRun of(CliRun run, List<CliHandlerMethod> handlers) {
        if (run.result() == null && run.root() != null) {
            // The verdict on a property's value awaits the converter beans, which these handlers will never get.
            if (!HandlerInvocationPlanner.handleAll(handlers, run.provisionalResult(), run)) {
                return null;
            }
            run.withoutBeans();
        }
        BoundCommandLine result = run.result();
        if (result == null) {
            return null;
        }
        HandlerInvocationPlanner.Plan plan = HandlerInvocationPlanner.of(handlers, run, new SimpleTypeConverter());
        return plan.calls().isEmpty() || !plan.withoutHandler().isEmpty()
                ? null
                : new ContextFreeRun(run, plan.calls());
    }

    /** Call it once logging is set up. Returns the exception that ends the run. */
    public CliExitException work() {
        BoundCommandLine result = Objects.requireNonNull(run.result());
        Analysis analysis = result.outcome().analysis();
        ToolOptions tool = run.tool();
        ToolWork work = tool == null ? null : new ToolWork(run.mode(), run.environment(), run::endProcess);
        try {
            if (tool != null && work != null) {
                work.accept(analysis);
                ToolLogging.setLevels(tool.verbosity(analysis), tool.application());
                work.begin(null);
            }
            Ending ending = run.endings().afterHandlers(result.outcome(), callHandlers(), Stream.empty());
            if (work != null) {
                work.checkOutput();
                work.endFiles(ending.status());
            }
            return ending.toException();
        } catch (RuntimeException | Error thrown) {
            // Some errors cannot carry their ending, and Spring drops some ClassCastExceptions of a listener.
            RuntimeException failure =
                    thrown instanceof RuntimeException usual && !(usual instanceof ClassCastException)
                            ? usual
                            : new IllegalStateException(thrown);
            if (work != null) {
                work.fail(failure);
            }
            throw failure;
        }
    }

    private int callHandlers() {
        for (HandlerInvocationPlanner.Call call : calls) {
            Integer status = new HandlerCaller(run, null)
                    .call(call, null, call.arguments().toArray());
            if (status != null && status != 0) {
                return status;
            }
        }
        return 0;
    }
}
