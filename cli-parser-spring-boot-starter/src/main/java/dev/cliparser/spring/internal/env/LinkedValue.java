package dev.cliparser.spring.internal.env;

import dev.cliparser.Analysis;
import dev.cliparser.Parameter;
import dev.cliparser.Source;
import dev.cliparser.Values;
import dev.cliparser.internal.bridge.CommandTree;
import dev.cliparser.spring.internal.definition.Definition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The value of a parameter that has a property, where it did not come from that property.
 *
 * @param position the place of its last occurrence on the command line; negative if it was not given there, and lowest
 *     for the settings file
 */
public record LinkedValue(Parameter<?> parameter, Values values, Source source, int position) {
    /** Those from variables, prompts and defaults first, and then the others in the order given. */
    public static List<LinkedValue> in(
            Analysis analysis, Set<? extends Parameter<?>> inSettings, Definition definition) {
        Map<String, Integer> positions = new HashMap<>();
        List<Analysis.Use> occurrences = analysis.matches();
        for (int i = 0; i < occurrences.size(); i++) {
            positions.put(occurrences.get(i).parameter(), i);
        }
        List<LinkedValue> linked = new ArrayList<>();
        for (Values values : analysis.commands()) {
            for (Parameter<?> parameter : CommandTree.parametersOf(values.command())) {
                Source source = parameter.property() == null || !values.keys().contains(parameter.key())
                        ? null
                        : values.source(parameter);
                if (source != null
                        && (source != Source.PROPERTY || inSettings.contains(parameter))
                        && !(source == Source.DEFAULT && definition.isFromPropertyClass(parameter))) {
                    int position = source == Source.COMMAND_LINE
                            ? positions.getOrDefault(parameter.key(), -1)
                            : source == Source.PROPERTY ? -2 : -1;
                    linked.add(new LinkedValue(parameter, values, source, position));
                }
            }
        }
        linked.sort(Comparator.comparingInt(LinkedValue::position));
        return linked;
    }

    public String property() {
        return Objects.requireNonNull(parameter.property());
    }
}
