package dev.cliparser.spring.internal.reading;

import dev.cliparser.Analysis;
import dev.cliparser.Argument;
import dev.cliparser.Command;
import dev.cliparser.Help;
import dev.cliparser.Outcome;
import dev.cliparser.Parameter;
import dev.cliparser.Problem;
import dev.cliparser.Source;
import dev.cliparser.UsageError;
import dev.cliparser.Values;
import dev.cliparser.spring.internal.definition.Definition;
import dev.cliparser.spring.internal.support.CommandTree;
import java.util.ArrayList;
import java.util.List;

/** Tells whether an outcome that was reached before Boot starts will stand, whatever the later sources hold. */
final class Certainty {
    private Certainty() {}

    /** The outcome is a request for help or the version, or a usage error. */
    static boolean holds(Outcome outcome, Definition definition, List<String> arguments, boolean hasSettings) {
        if (!assumedArguments(outcome.analysis()).isEmpty() && hasPositional(arguments)) {
            return false;
        }
        if (!(outcome instanceof UsageError error)) {
            return outcome instanceof Help || definition.hasFixedVersion();
        }
        if (!definition.hasFixedVersion() && (arguments.contains("-V") || arguments.contains("--version"))) {
            return false;
        }
        for (String argument : error.analysis().foreignArguments()) {
            if (MistypedOptionDetector.isNearAnOption(argument, definition.root())) {
                return false;
            }
        }
        return survivesOtherValues(error, hasSettings);
    }

    private static boolean survivesOtherValues(UsageError error, boolean hasSettings) {
        boolean mayBeSupplied = hasSettings;
        boolean positionalsMayMove = false;
        for (Values values : error.analysis().commands()) {
            for (Parameter<?> parameter : CommandTree.parametersOf(values.command())) {
                mayBeSupplied |= parameter.prompt() != null || parameter.property() != null;
                positionalsMayMove |= parameter instanceof Argument && parameter.property() != null;
            }
            positionalsMayMove |= !values.command().synopsis().isEmpty();
        }
        for (Problem problem : mayBeSupplied ? error.errors() : List.<Problem>of()) {
            boolean isWrongAsGiven = problem.kind() == Problem.Kind.UNKNOWN_OPTION
                    || problem.kind() == Problem.Kind.REPEATED
                    || (problem.kind() == Problem.Kind.INVALID_VALUE && problem.index() >= 0 && !positionalsMayMove);
            if (!isWrongAsGiven) {
                return false;
            }
        }
        return true;
    }

    /** The positional arguments whose property an early reading has taken to be set. */
    static List<Parameter<?>> assumedArguments(Analysis analysis) {
        List<Parameter<?>> assumed = new ArrayList<>();
        for (Values values : analysis.commands()) {
            for (Argument<?> argument : values.command().arguments()) {
                if (precedesSubcommand(argument, values.command().root())
                        && values.keys().contains(argument.key())
                        && values.source(argument) == Source.PROPERTY) {
                    assumed.add(argument);
                }
            }
        }
        return assumed;
    }

    /** Whether this is a positional argument with a property, which must have a value before a subcommand can follow. */
    static boolean precedesSubcommand(Parameter<?> parameter, Command root) {
        boolean isLinkedArgument = parameter instanceof Argument && parameter.property() != null;
        for (Command command : isLinkedArgument ? CommandTree.all(root) : List.<Command>of()) {
            Command parent = command.parent();
            if (command.arguments().contains(parameter) && command.needs(parameter.key())) {
                return !command.commands().isEmpty() || (parent != null && parent.chain());
            }
        }
        return false;
    }

    private static boolean hasPositional(List<String> arguments) {
        for (String argument : arguments) {
            if (!argument.startsWith("-")) {
                return true;
            }
        }
        return false;
    }
}
