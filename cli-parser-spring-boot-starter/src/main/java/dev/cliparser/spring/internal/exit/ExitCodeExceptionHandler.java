package dev.cliparser.spring.internal.exit;

import dev.cliparser.spring.internal.support.CallStack;
import dev.cliparser.spring.internal.support.Causes;

/** Ends the process with a status if a failure leaves {@code main}, which no test lets happen. */
record ExitCodeExceptionHandler(Throwable failure, int status, Thread.UncaughtExceptionHandler before)
        implements Thread.UncaughtExceptionHandler {

    static void install(Throwable failure, int status) {
        Thread thread = CallStack.launchThread();
        if (thread != null) {
            thread.setUncaughtExceptionHandler(
                    new ExitCodeExceptionHandler(failure, status, thread.getUncaughtExceptionHandler()));
        }
    }

    @Override
    public void uncaughtException(Thread thread, Throwable uncaught) {
        if (failure.equals(Causes.find(uncaught, failure.getClass()))) {
            System.exit(status);
        }
        before.uncaughtException(thread, uncaught);
    }
}
