package dev.cliparser.spring;

import dev.cliparser.Outcome;
import dev.cliparser.UsageError;
import java.lang.reflect.Constructor;
import org.jspecify.annotations.Nullable;

/** Makes the public types that end a run. Their constructors are not API, so a class beside them does it. */
abstract class Exits {
    static final String ACCESS_CLASS = "dev.cliparser.spring.ExitAccess";

    private static final Exits ACCESS = load();

    protected Exits() {}

    protected abstract CliExit newExit(Outcome outcome, String text, int status);

    protected abstract boolean proceeds(CliExit exit);

    protected abstract CliExitException newException(Outcome outcome, String text, int status, boolean toStandardError);

    static CliExit proposal(Outcome outcome, String text, int status) {
        return ACCESS.newExit(outcome, text, status);
    }

    /** Whether a listener has let startup go on. */
    static boolean isOverruled(CliExit exit) {
        return ACCESS.proceeds(exit);
    }

    static CliExitException exception(Outcome outcome, String text, int status, boolean toStandardError) {
        return ACCESS.newException(outcome, text, status, toStandardError);
    }

    static CliExitException exception(CliExit exit) {
        return exception(exit.outcome(), exit.text(), exit.status(), exit.outcome() instanceof UsageError);
    }

    /** The exit that a failure is, is caused by, or carries as a suppressed exception. */
    static @Nullable CliExitException in(Throwable failure) {
        for (Throwable suppressed : failure.getSuppressed()) {
            if (suppressed instanceof CliExitException exit) {
                return exit;
            }
        }
        return Causes.find(failure, CliExitException.class);
    }

    private static Exits load() {
        try {
            Constructor<?> constructor = Class.forName(ACCESS_CLASS).getDeclaredConstructor();
            constructor.setAccessible(true);
            return (Exits) constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
