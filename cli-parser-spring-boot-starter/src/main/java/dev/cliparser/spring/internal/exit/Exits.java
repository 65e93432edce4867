package dev.cliparser.spring.internal.exit;

import dev.cliparser.Outcome;
import dev.cliparser.spring.CliExit;
import dev.cliparser.spring.CliExitException;
import java.lang.reflect.Constructor;

/** Makes the public types that end a run. Their constructors are not API, so a class beside them does it. */
public abstract class Exits {
    public static final String ACCESS_CLASS = "dev.cliparser.spring.ExitAccess";

    private static final Exits ACCESS = load();

    protected Exits() {}

    protected abstract CliExit newExit(Outcome outcome, String text, int status);

    protected abstract boolean proceeds(CliExit exit);

    protected abstract CliExitException newException(Ending ending);

    protected abstract Ending ending(CliExitException exit);

    static CliExit proposal(Outcome outcome, String text, int status) {
        return ACCESS.newExit(outcome, text, status);
    }

    /** Whether a listener has let startup go on. */
    static boolean isOverruled(CliExit exit) {
        return ACCESS.proceeds(exit);
    }

    static CliExitException exception(Ending ending) {
        return ACCESS.newException(ending);
    }

    static Ending endingOf(CliExitException exit) {
        return ACCESS.ending(exit);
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
