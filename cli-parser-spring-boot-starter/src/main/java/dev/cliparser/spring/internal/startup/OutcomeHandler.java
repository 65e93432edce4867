package dev.cliparser.spring.internal.startup;

import dev.cliparser.Analysis;
import dev.cliparser.Outcome;
import dev.cliparser.ParsedArguments;
import dev.cliparser.Prompter;
import dev.cliparser.UsageError;
import dev.cliparser.UsageException;
import dev.cliparser.Values;
import dev.cliparser.annotation.RecordBinder;
import dev.cliparser.help.Terminal;
import dev.cliparser.internal.bridge.CompiledCommands;
import dev.cliparser.spring.CliListener;
import dev.cliparser.spring.internal.conditions.FrozenConditionCheck;
import dev.cliparser.spring.internal.definition.Definition;
import dev.cliparser.spring.internal.definition.ToolOptions;
import dev.cliparser.spring.internal.exit.Ending;
import dev.cliparser.spring.internal.exit.Endings;
import dev.cliparser.spring.internal.reading.Reading;
import dev.cliparser.spring.internal.reading.ValueSources;
import dev.cliparser.spring.internal.result.BoundCommandLine;
import dev.cliparser.spring.internal.support.StarterMessages;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.core.env.Environment;

/** Turns the final outcome into the records that the application gets, or into the end of the run. */
record OutcomeHandler(Definition definition, Endings endings, ValueSources sources) {
    /**
     * Call it once the reading's properties are published. Where errors are excused, the result is a partial one.
     *
     * @throws CliExitException if the run ends here
     */
    BoundCommandLine handle(Reading reading, List<RecordBinder<?>> binders) {
        for (String warning : isQuiet(reading.analysis()) ? List.<String>of() : reading.warnings()) {
            StarterMessages.warn(definition.root(), warning);
        }
        Outcome read = checkProperties(reading);
        BoundCommandLine good = read instanceof ParsedArguments parsed ? new BoundCommandLine(parsed, binders) : null;
        UsageError rejection = good == null ? null : good.rejection();
        Outcome outcome = rejection != null ? rejection : read;

        Ending ending = new BuiltInOptions(definition.root(), endings, sources).explain(outcome);
        if (ending == null && good != null && outcome instanceof ParsedArguments parsed) {
            try {
                succeed(parsed);
                outcome = confirm(parsed);
                if (outcome instanceof ParsedArguments) {
                    return good;
                }
            } catch (UsageException error) {
                outcome = parsed.refuse(error);
            }
        }
        ending = ending != null || (reading.isWithoutCommandLine() && !Endings.isDeclined(outcome))
                ? ending
                : endings.unlessOverruled(outcome);
        if (ending != null) {
            throw ending.toException();
        }
        return new BoundCommandLine(outcome, binders);
    }

    /** Rejects the values that Spring could not hold, or would ignore. */
    private Outcome checkProperties(Reading reading) {
        if (!(reading.outcome() instanceof ParsedArguments parsed) || !definition.publishesAnything()) {
            return Objects.requireNonNull(reading.outcome());
        }
        Environment environment = sources.properties().environment();
        List<UsageException> errors = new ArrayList<>(reading.errors());
        if (sources.mode().checksRecordedConditions()) {
            errors.addAll(FrozenConditionCheck.errors(parsed.analysis(), reading.linkedValues(), environment));
        }
        return errors.isEmpty() ? parsed : parsed.refuse(errors.toArray(new UsageException[0]));
    }

    private void succeed(ParsedArguments parsed) {
        for (CliListener listener : definition.listeners()) {
            listener.onSuccess(parsed);
        }
        if (!parsed.warnings().isEmpty() && !isQuiet(parsed.analysis())) {
            Terminal err = Terminal.err();
            err.print(err.formatter().format(parsed));
        }
    }

    private Outcome confirm(ParsedArguments parsed) {
        for (Values values : parsed.commands()) {
            if (values.command().confirm() != null) {
                return CompiledCommands.confirm(parsed, sources.mode().mayPrompt() ? Prompter.terminal() : null);
            }
        }
        return parsed;
    }

    private boolean isQuiet(Analysis analysis) {
        return definition.tool() != null && definition.tool().verbosity(analysis) == ToolOptions.QUIET;
    }
}
