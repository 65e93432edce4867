package dev.cliparser.spring.internal.reading;

import dev.cliparser.Analysis;
import dev.cliparser.Outcome;
import dev.cliparser.UsageException;
import dev.cliparser.spring.internal.env.CommandLineProperties;
import dev.cliparser.spring.internal.env.LinkedValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a command line means, by the sources of values that were there when it was read.
 *
 * @param outcome null if a source that is still to come could change it, or if a built-in option ends the run first
 * @param properties what to put into Spring's environment
 * @param errors the validation errors of values that cannot be properties
 * @param warnings those about the user's settings file and the properties classes
 * @param isWithoutCommandLine whether this is a test, a WAR or the like with no arguments but Spring's own, which
 *     starts even if something is required
 */
public record Reading(
        Analysis analysis,
        @Nullable Outcome outcome,
        CommandLineProperties properties,
        List<LinkedValue> linkedValues,
        List<UsageException> errors,
        List<String> warnings,
        boolean isWithoutCommandLine) {}
