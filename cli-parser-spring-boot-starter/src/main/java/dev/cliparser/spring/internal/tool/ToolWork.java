package dev.cliparser.spring.internal.tool;

import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;

/** The time in which a tool's runners and handlers work: a failed write or a signal ends it early. */
public final class ToolWork {
    private final CheckedOutput output = new CheckedOutput();
    private @Nullable Interruption interruption;

    /** Call it before any bean is made, since one may keep {@code System.out}. */
    public ToolWork() {
        output.install();
    }

    /** Call it on the thread that calls the runners, before it does. */
    public void begin(ConfigurableApplicationContext context) {
        interruption = Interruption.install(context);
    }

    /** Does not return if a signal has come, as a runner may have swallowed the interrupt. */
    public void checkSignal() {
        if (Interruption.isShuttingDown()) {
            end();
        }
    }

    /** Returns the failure of the output, if any. Does not return if a signal has come. */
    public CheckedOutput.@Nullable Failure end() {
        CheckedOutput.Failure failure = output.finish();
        if (interruption != null) {
            interruption.finish();
        }
        Interruption.endHereIfShuttingDown();
        return failure;
    }
}
