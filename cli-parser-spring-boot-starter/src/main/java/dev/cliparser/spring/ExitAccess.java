package dev.cliparser.spring;

import dev.cliparser.Outcome;
import dev.cliparser.spring.internal.exit.Ending;
import dev.cliparser.spring.internal.exit.Exits;

/** Lets the internal packages make a {@link CliExit} and a {@link CliExitException}. */
final class ExitAccess extends Exits {
    @Override
    protected CliExit newExit(Outcome outcome, String text, int status) {
        return new CliExit(outcome, text, status);
    }

    @Override
    protected boolean proceeds(CliExit exit) {
        return exit.proceeds();
    }

    @Override
    protected CliExitException newException(Ending ending) {
        return new CliExitException(ending);
    }

    @Override
    protected Ending ending(CliExitException exit) {
        return exit.ending;
    }
}
