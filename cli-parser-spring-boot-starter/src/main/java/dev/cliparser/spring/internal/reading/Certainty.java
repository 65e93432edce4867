package dev.cliparser.spring.internal.reading;

import dev.cliparser.Help;
import dev.cliparser.Outcome;
import dev.cliparser.Problem;
import dev.cliparser.UsageError;
import dev.cliparser.spring.internal.definition.Definition;
import java.util.List;

/** Tells whether help, the version or a usage error from before Boot starts will stand, whatever comes later. */
final class Certainty {
    private Certainty() {}

    /** {@code mayBeSupplied} says whether a property, the settings file or a prompt may yet give a value. */
    static boolean holds(Outcome outcome, Definition definition, List<String> arguments, boolean mayBeSupplied) {
        if (!(outcome instanceof UsageError error)) {
            return outcome instanceof Help || definition.hasFixedVersion();
        }
        boolean holds = definition.hasFixedVersion() || !(arguments.contains("-V") || arguments.contains("--version"));
        for (String argument : error.analysis().foreignArguments()) {
            holds &= !ForeignArguments.isNearAnOption(argument, definition.root());
        }
        // With a synopsis, an option's value can decide which parameter a positional argument belongs to.
        boolean hasSynopsis = !error.command().synopsis().isEmpty();
        for (Problem problem : mayBeSupplied ? error.errors() : List.<Problem>of()) {
            holds &= problem.kind() == Problem.Kind.UNKNOWN_OPTION
                    || problem.kind() == Problem.Kind.REPEATED
                    || (problem.kind() == Problem.Kind.INVALID_VALUE && problem.index() >= 0 && !hasSynopsis);
        }
        return holds;
    }
}
