package dev.cliparser.spring.internal.exit;

import dev.cliparser.Outcome;
import dev.cliparser.spring.CliExit;
import dev.cliparser.spring.CliExitException;
import java.lang.reflect.Constructor;

/** Makes the public types that end a run. Their constructors are not API, so a class beside them does it. */
public abstract class Exits {
    public static final String ACCESS_CLASS = "dev.cliparser.spring.ExitAccess";

    static final Exits ACCESS = load();

    protected Exits() {}

    protected abstract CliExit newExit(Outcome outcome, String text, int status);

    /** Whether a listener has let startup go on. */
    protected abstract boolean proceeds(CliExit exit);

    protected abstract CliExitException newException(Ending ending);

    protected abstract Ending ending(CliExitException exit);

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
