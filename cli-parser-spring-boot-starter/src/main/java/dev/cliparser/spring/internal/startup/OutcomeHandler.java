package dev.cliparser.spring.internal.startup;

import dev.cliparser.Command;
import dev.cliparser.Outcome;
import dev.cliparser.ParsedArguments;
import dev.cliparser.UsageError;
import dev.cliparser.UsageException;
import dev.cliparser.annotation.RecordBinder;
import dev.cliparser.help.Terminal;
import dev.cliparser.spring.CliExit;
import dev.cliparser.spring.CliExitException;
import dev.cliparser.spring.CliListener;
import dev.cliparser.spring.internal.exit.Exits;
import dev.cliparser.spring.internal.result.BoundCommandLine;
import java.util.List;

/** Turns an outcome into a result or into the end of the run, and lets the listeners have their say. */
final class OutcomeHandler {
    private final List<CliListener> listeners;
    private final int usageStatus;

    OutcomeHandler(List<CliListener> listeners, int usageStatus) {
        this.listeners = listeners;
        this.usageStatus = usageStatus;
    }

    void announce(Command definition) {
        for (CliListener listener : listeners) {
            listener.beforeParse(definition);
        }
    }

    /**
     * The result. Where errors are {@code excused}, it is a partial one.
     *
     * @throws CliExitException if the run ends here
     */
    BoundCommandLine on(Outcome read, List<RecordBinder<?>> binders, boolean excused) {
        BoundCommandLine good = read instanceof ParsedArguments parsed ? new BoundCommandLine(parsed, binders) : null;
        UsageError refusal = good == null ? null : good.refusal();
        Outcome outcome = refusal != null ? refusal : read;
        CliExitException builtIn = BuiltInOptionHandler.aboutLine(outcome, usageStatus);
        if (builtIn != null) {
            throw builtIn;
        }
        if (good != null && outcome instanceof ParsedArguments parsed) {
            try {
                succeed(parsed);
                return good;
            } catch (UsageException objection) {
                outcome = parsed.refuse(objection);
            }
        }
        if (!excused) {
            CliExit exit = consult(outcome);
            if (!Exits.isOverruled(exit)) {
                throw Exits.exception(exit);
            }
        }
        return BoundCommandLine.partial(outcome, binders);
    }

    /** How a run with this help, version or error ends. */
    CliExit consult(Outcome outcome) {
        boolean failed = outcome instanceof UsageError;
        CliExit exit = Exits.proposal(
                outcome,
                (failed ? Terminal.err() : Terminal.out()).formatter().format(outcome),
                failed ? usageStatus : 0);
        for (CliListener listener : listeners) {
            if (failed) {
                listener.onFailure(exit);
            } else {
                listener.onHelp(exit);
            }
        }
        return exit;
    }

    private void succeed(ParsedArguments parsed) {
        for (CliListener listener : listeners) {
            listener.onSuccess(parsed);
        }
        if (!parsed.warnings().isEmpty()) {
            Terminal err = Terminal.err();
            err.print(err.formatter().format(parsed));
        }
    }
}
