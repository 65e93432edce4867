package dev.cliparser.spring.internal.env;

import dev.cliparser.Analysis;
import dev.cliparser.Source;
import dev.cliparser.UsageException;
import dev.cliparser.Values;
import dev.cliparser.spring.internal.support.PropertyNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a command line puts into Spring's environment.
 *
 * @param springArguments the arguments that Spring may see; null for all, as in plain Boot
 * @param commands the {@code properties} of the chosen commands
 * @param options the values of the parameters that have a property, apart from their defaults
 */
public record CommandLineProperties(
        @Nullable List<String> springArguments,
        Map<String, Object> commands,
        Map<String, Object> options,
        Map<String, Object> defaults) {
    /** Nothing but these arguments. */
    public static CommandLineProperties of(@Nullable List<String> springArguments) {
        return new CommandLineProperties(springArguments, Map.of(), Map.of(), Map.of());
    }

    /** Spring's own arguments and the commands' properties, which the options then read like any other. */
    public static CommandLineProperties ofCommands(Analysis analysis) {
        Map<String, Object> commands = new LinkedHashMap<>();
        for (Values values : analysis.commands()) {
            commands.putAll(values.command().properties());
        }
        return new CommandLineProperties(
                SpringArguments.among(analysis.foreignArguments()), commands, Map.of(), Map.of());
    }

    /**
     * Returns a copy with these values of parameters. Of several for one property, the last one wins.
     *
     * @param bound the properties of the options that Boot binds, by their keys
     * @param errors gets a validation error for each value that cannot be a property
     */
    public CommandLineProperties with(
            List<LinkedValue> values, Map<String, Map<String, Object>> bound, List<UsageException> errors) {
        Map<String, Object> given = new LinkedHashMap<>();
        Map<String, Object> byDefault = new LinkedHashMap<>();
        for (LinkedValue value : values) {
            Map<String, Object> target = value.source() == Source.DEFAULT ? byDefault : given;
            try {
                Map<String, Object> written = bound.get(value.parameter().key());
                written = written != null ? written : PropertyValueWriter.of(value.parameter(), value.values());
                if (!value.parameter().map()) {
                    target.keySet().removeIf(earlier -> replaces(value.property(), earlier));
                }
                target.putAll(written);
            } catch (UsageException error) {
                errors.add(error);
            }
        }
        return new CommandLineProperties(springArguments, commands, given, byDefault);
    }

    /** A list may have been written whole or by index, and a name in any of Boot's spellings. */
    private static boolean replaces(String name, String earlier) {
        return PropertyNames.of(name).equals(PropertyNames.of(earlier.replaceFirst("\\[\\d+]$", "")));
    }
}
