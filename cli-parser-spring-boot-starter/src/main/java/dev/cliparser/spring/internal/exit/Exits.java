package dev.cliparser.spring.internal.exit;

import dev.cliparser.Outcome;
import dev.cliparser.UsageError;
import dev.cliparser.spring.CliExit;
import dev.cliparser.spring.CliExitException;
import dev.cliparser.spring.internal.support.Causes;
import java.lang.reflect.Constructor;
import org.jspecify.annotations.Nullable;

/** Makes the public types that end a run. Their constructors are not API, so a class beside them does it. */
public abstract class Exits {
    public static final String ACCESS_CLASS = "dev.cliparser.spring.ExitAccess";

    private static final Exits ACCESS = load();

    protected Exits() {}

    protected abstract CliExit newExit(Outcome outcome, String text, int status);

    protected abstract boolean proceeds(CliExit exit);

    protected abstract CliExitException newException(Outcome outcome, String text, int status, boolean toStandardError);

    public static CliExit proposal(Outcome outcome, String text, int status) {
        return ACCESS.newExit(outcome, text, status);
    }

    /** Whether a listener has let startup go on. */
    public static boolean isOverruled(CliExit exit) {
        return ACCESS.proceeds(exit);
    }

    public static CliExitException exception(Outcome outcome, String text, int status, boolean toStandardError) {
        return ACCESS.newException(outcome, text, status, toStandardError);
    }

    public static CliExitException exception(CliExit exit) {
        return exception(exit.outcome(), exit.text(), exit.status(), exit.outcome() instanceof UsageError);
    }

    /** The exit that a failure is, is caused by, or carries as a suppressed exception. */
    public static @Nullable CliExitException in(Throwable failure) {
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
