package dev.cliparser.annotation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * How a record is filled from one command's values.
 *
 * @param steps one for each component
 */
record Plan(Shape shape, List<Step> steps) {
    /** Where one component's value comes from. */
    sealed interface Step permits Reading, Nested, Choice {}

    /** A set of options, filled from the same values. */
    record Nested(Plan plan) implements Step {}

    /** The records of the subcommands that were entered, by the subcommand's name. */
    record Choice(Part.Subcommands part, Map<String, Plan> plans) implements Step {}

    /** The record's own parameters, and then those of its sets of options. */
    List<Reading> readings() {
        List<Reading> readings = new ArrayList<>();
        List<Reading> nestedReadings = new ArrayList<>();
        for (Step step : steps) {
            if (step instanceof Reading reading) {
                readings.add(reading);
            } else if (step instanceof Nested nested) {
                nestedReadings.addAll(nested.plan.readings());
            }
        }
        readings.addAll(nestedReadings);
        return readings;
    }
}
